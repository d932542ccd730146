import { expect, test } from 'vitest';
import { timeSlices } from '../src/server/time-slices.ts';

test('resolvers that use up a slice let the event loop turn, and still give their results in order', async () => {
  const inSlice = timeSlices();
  const order = [];
  const busy = (name) => () => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 35);
    order.push(name);
    if (name === 'third') throw new Error(name);
    return name;
  };
  setImmediate(() => setImmediate(() => (order.push('another'), setImmediate(() => order.push('another')))));
  const results = ['first', 'second', 'third'].map((name) => inSlice(busy(name)));
  expect(results[0]).toBe('first');
  expect(await Promise.all([results[1], results[2].catch(String)])).toEqual(['second', 'Error: third']);
  expect(order).toEqual(['first', 'another', 'second', 'another', 'third']);
});
