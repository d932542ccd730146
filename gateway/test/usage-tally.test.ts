import { expect, test } from 'vitest';
import { createUsageTally } from '../src/usage/usage-tally.ts';

test('a flood of names is bounded, loses no coordinate, and outlasts a registry that is down', async () => {
  const tally = createUsageTally();
  const add = (name, coordinate) =>
    tally.add(
      { key: name, client: name, clientVersion: '', operation: 'A', coordinates: () => [coordinate] },
      1,
    );
  for (let index = 0; index < 5000; index++) add(`client ${index}`, 'Book.id');
  await expect(tally.flush(() => Promise.reject(new Error('down')))).rejects.toThrow('down');
  add('late', 'Book.pages');

  const reports = [];
  for (const _ of [1, 2]) await tally.flush(async (report) => reports.push(report));
  expect(reports.map(({ operations, entries }) => [operations, entries.length])).toEqual([[5001, 1002]]);
  expect(reports[0].entries.slice(-2)).toMatchObject([
    { client: '(other)', coordinates: ['Book.id'], count: 4000 },
    { client: '(other)', coordinates: ['Book.pages'], count: 1 },
  ]);
});
