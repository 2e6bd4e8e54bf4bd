import { groupBy, mapAsync } from 'mapwright';
import { expect, test } from 'vitest';

// A released copy that found these keys would run the stage as one of its own, and get it wrong.
test('no operator has a stage under a key whose released form was another', () => {
  expect(Symbol.for('mapwright.loopStage') in groupBy('id')).toBe(false);
  expect(Symbol.for('mapwright.asyncStage') in mapAsync(String)).toBe(false);
});
