// The script of the page and of its worker. Either way, the outcome ends up as the text of an <output>.
import { observe } from './observe.js';

const query = new URLSearchParams(location.search);
const inWorker = typeof document === 'undefined';

function show(text) {
  document.body.appendChild(document.createElement('output')).textContent = text;
}

if (!inWorker && query.has('worker')) {
  new Worker(`${import.meta.url}?${query}`, { type: 'module' }).onmessage = ({ data }) =>
    show(data);
} else {
  const outcome = await observe(query).catch((error) => ({ error: error.stack }));
  (inWorker ? postMessage : show)(JSON.stringify(outcome));
}
