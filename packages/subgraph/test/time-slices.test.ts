import { expect, test } from 'vitest';
import { timeSlices } from '../src/server/time-slices.ts';

const stall = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 25);

test("one pause does not put a request's other resolvers off, and a second one does", async () => {
  const inSlice = timeSlices();
  expect([inSlice(stall), inSlice(stall)]).toEqual(['timed-out', 'timed-out']);
  const later = inSlice(() => 'later');
  expect(later).toBeInstanceOf(Promise);
  expect(await later).toBe('later');
});
