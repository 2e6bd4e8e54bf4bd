/**
 * The script of the docs page. It writes to the page only through `textContent`, so names and data
 * stay text.
 */
export const PAGE_SCRIPT = `
const byId = (id) => document.getElementById(id);
const MAX_SHOWN = 500000;
let api, operations, running;

function element(tag, text, className = '') {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

// Every column but the last holds a path.
function table(headings, rows) {
  const made = element('table', '');
  made.createTHead().insertRow().append(...headings.map((heading) => element('th', heading)));
  const body = made.createTBody();
  for (const row of rows) {
    body.insertRow().append(...row.map((cell, at) => element('td', cell, at < row.length - 1 ? 'path' : '')));
  }
  return made;
}

function offer(id, values) {
  const select = byId(id);
  const chosen = select.value;
  select.replaceChildren(...values.map((value) => new Option(value, value)));
  if (values.includes(chosen)) select.value = chosen;
  select.disabled = values.length < 2;
}

function show(status, tone, ...nodes) {
  Object.assign(byId('status'), { textContent: status, className: tone });
  byId('outcome').replaceChildren(...nodes);
}

// It moves only white space, since parsing would round a large integer.
function indented(json) {
  let depth = 0;
  const line = () => '\\n' + '  '.repeat(depth);
  return json.replace(/"(?:[^"\\\\]|\\\\.)*"|\\{\\s*\\}|\\[\\s*\\]|[{}[\\],:]|\\s+/g, (token) => {
    if (token === '{' || token === '[') return depth++, token + line();
    if (token === '}' || token === ']') return depth--, line() + token;
    return token === ',' ? token + line() : token === ':' ? ': ' : token.trim();
  });
}

const ofConverter = () => operations.filter(({ converter }) => converter === byId('converter').value);
const chosen = () => ofConverter().find(({ direction }) => direction === byId('direction').value);
const describeRecord = ({ content }) => buildTree(api, [content['application/json'].schema.anyOf[0]]);

// A format may have several media types, which the document describes alike. The first is enough.
function listFormats({ content }) {
  const described = (type) => content[type].schema.description;
  return Object.keys(content).filter((type, at, all) => all.map(described).indexOf(described(type)) === at);
}

function choose() {
  running?.abort();
  offer('direction', ofConverter().map(({ direction }) => direction));
  const { url, security, requestBody, responses } = chosen();
  byId('route').textContent = 'POST ' + url.pathname;
  byId('key-field').hidden = !security?.length;
  offer('content-type', listFormats(requestBody));
  offer('accept', listFormats(responses[200]));
  for (const [id, side] of [['input-fields', requestBody], ['output-fields', responses[200]]]) {
    const rows = fieldRows(describeRecord(side)).map(([path, type]) => [path, type || 'not stated']);
    byId(id).replaceChildren(rows.length ? table(['Path', 'Type'], rows) : element('p', 'None are known.', 'hint'));
  }
  byId('payload').placeholder = JSON.stringify(buildSample(describeRecord(requestBody)) ?? {}, null, 2);
  show('', '', element('p', 'The result, or each fault with its path, appears here.', 'hint'));
}

function showReply(response, text) {
  const type = response.headers.get('content-type') ?? '';
  if (type.startsWith('application/problem+json')) {
    const { title, detail, issues = [] } = JSON.parse(text);
    const place = (keys) => pathText(keys) || '(whole)';
    const rows = issues.map(({ sourcePath, path, message }) => [place(sourcePath), place(path), message]);
    const faults = rows.length ? table(['In the payload', 'In the result', 'Fault'], rows) : element('p', detail);
    return show(response.status + ' ' + title, 'bad', faults);
  }
  const whole = text.length <= MAX_SHOWN;
  const shown = whole && type.startsWith('application/json') ? indented(text) : text.slice(0, MAX_SHOWN);
  const note = whole ? [] : [element('p', 'Only the first ' + MAX_SHOWN + ' characters are shown.', 'hint')];
  const status = response.status + ' ' + (response.ok ? 'OK' : response.statusText);
  show(status, response.ok ? 'good' : 'bad', ...note, element('pre', shown));
}

async function convert(event) {
  event.preventDefault();
  running?.abort();
  const { signal } = (running = new AbortController());
  const { url, security } = chosen();
  const headers = { 'content-type': byId('content-type').value, accept: byId('accept').value };
  if (security?.length && byId('key').value) headers['x-api-key'] = byId('key').value;
  show('Converting…', 'hint');
  try {
    const response = await fetch(url, { method: 'POST', headers, body: byId('payload').value, signal });
    showReply(response, await response.text());
  } catch (error) {
    if (signal.aborted) return;
    const cause = 'The request failed, or a long stream broke off at a fault. Send it in smaller parts to see where.';
    show('No whole reply', 'bad', element('p', cause), element('p', error.message, 'hint'));
  }
}

async function start() {
  const response = await fetch('openapi.json');
  if (!response.ok) throw new Error('the reply was ' + response.status);
  api = await response.json();
  document.title = byId('title').textContent = api.info.title;
  byId('version').textContent = 'version ' + api.info.version;
  // A proxy may have moved the service, so each URL is taken from this page's own.
  operations = Object.values(api.paths).flatMap(({ post }) => {
    if (!post?.['x-mapwright']) return [];
    const { converter, direction } = post['x-mapwright'];
    const path = 'v1/convert/' + encodeURIComponent(converter) + (direction === 'reverse' ? '/reverse' : '');
    return { ...post, converter, direction, url: new URL(path, location.href) };
  });
  if (!operations.length) return (byId('notice').textContent = 'This service has no converters.');

  offer('converter', [...new Set(operations.map(({ converter }) => converter))]);
  choose();
  byId('converter').onchange = byId('direction').onchange = choose;
  byId('form').onsubmit = convert;
  byId('payload').onkeydown = (event) => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) convert(event);
  };
  byId('outline').onclick = () => {
    byId('content-type').value = 'application/json';
    byId('payload').value = byId('payload').placeholder;
    byId('payload').focus();
  };
  byId('notice').hidden = true;
  byId('form').hidden = false;
}

start().catch((error) => (byId('notice').textContent = 'Cannot load openapi.json: ' + error.message));
`;
