import './watch-compiler.js';
import { expected } from './expected.js';
import { convertFiles } from './files.js';
import { convertOrders, postDocuments } from './orders.js';
import { attempts } from './watch-compiler.js';

const isJsdom = typeof document !== 'undefined';

test('converts', () => {
  expect(convertOrders()).toEqual(expected.orders);
  expect(attempts.compiled > 0).toBe(!isJsdom);
});

test('reads and writes files', async () => {
  expect(await convertFiles()).toEqual(expected.files);
});

// jsdom has no `Request` to give the handler. Importing the program has loaded and made one.
if (!isJsdom) {
  test('answers requests', async () => {
    expect(await postDocuments()).toEqual(expected.posted);
  });
}
