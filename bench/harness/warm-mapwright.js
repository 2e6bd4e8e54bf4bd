import { configure, createConverter, each } from 'mapwright';
import { warmUp } from './warm-up.js';

/** Warms both back ends and both forms of definition, and leaves the generator switched on. */
export async function warmMapwright() {
  for (const codegen of [false, true]) {
    configure({ codegen });
    await warmUp(checkedForm);
    await warmUp(statementForm);
  }
}

function checkedForm([first, ...others]) {
  const toItem = createConverter()(({ field }) => [
    field(`${first}Size`, (from) => from[first].length),
    field(`${first}Text`, first, (text) => text.trim()),
    ...others.map((key) => field(`${key}Copy`, key)),
  ]);
  const toList = createConverter()(({ field }) => [
    field('label', `head.${first}`),
    field('both', [`head.${first}`, `head.${others[0]}`], (left, right) => left + right),
    field(first, 'head', toItem),
    field('items', 'items', each(toItem)),
  ]);
  return (item) => {
    const list = { head: item, items: [item] };
    return [toList(list), toList.safe(list)];
  };
}

function statementForm(keys) {
  const readers = [(key) => (from) => from[key], (key) => (from) => from[key].length];
  return createConverter((field) => {
    for (const [index, key] of keys.entries()) field(`${key}Copy`, readers[index % 2](key));
  });
}
