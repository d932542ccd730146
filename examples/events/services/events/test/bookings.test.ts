import { randomUUID } from 'node:crypto';
import { faultyFields } from 'orrery/testing';
import { expect, test } from 'vitest';
import { admin, book, newEvent, outcomeOf, seatsLeft, subgraph } from './box-office.ts';

const [ada, bob] = [await subgraph.user(), await subgraph.user()];
const many = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));

test('of 60 racing bookings for one seat, exactly one wins', async () => {
  const event = await newEvent();
  const users = await many(60, () => subgraph.user());
  const outcomes = (await many(60, (index) => book(users[index], event, [7]))).map(outcomeOf);
  expect(outcomes.toSorted()).toEqual(['OK', ...Array(59).fill('SEAT_TAKEN')]);
  expect(await seatsLeft(event)).toBe(99);
});

test('bookings that overlap in any order neither deadlock nor leave a part', async () => {
  const event = await newEvent();
  const outcomes = (
    await many(40, (index) => book(index % 2 ? ada : bob, event, [1 + (index % 10), 20 - (index % 7), 11]))
  ).map(outcomeOf);
  expect(outcomes.toSorted()).toEqual(['OK', ...Array(39).fill('SEAT_TAKEN')]);
  expect(await seatsLeft(event)).toBe(97);
});

test('a booking is all or nothing, and its price is exact', async () => {
  const event = await newEvent({ capacity: 4 });
  const { createBooking } = (await book(ada, event, [3, 1, 2])).data;
  expect(createBooking).toMatchObject({
    price: '0.30',
    tickets: [1, 2, 3].map((seat) => ({ seat, price: '0.10' })),
  });
  expect((await book(bob, event, [4, 3])).errors[0].extensions).toMatchObject({
    code: 'SEAT_TAKEN',
    seats: [3],
  });
  expect([await book(bob, event, [4]), await book(bob, event, [1])].map(outcomeOf)).toEqual([
    'OK',
    'SOLD_OUT',
  ]);
});

test('repeats give one booking, and its id is good for nothing else', async () => {
  const [event, id] = [await newEvent(), randomUUID()];
  const repeats = await many(10, () => book(ada, event, [1, 2], id));
  expect(repeats.map(({ data }) => data)).toEqual(
    Array(10).fill({ createBooking: { ...repeats[0].data.createBooking, id } }),
  );
  expect([await book(ada, event, [1, 3], id), await book(bob, event, [1, 2], id)].map(outcomeOf)).toEqual([
    'CONFLICT',
    'CONFLICT',
  ]);
  expect(await seatsLeft(event)).toBe(98);
});

test.each([
  [[], 'input.seats'],
  [[1, 1], 'input.seats'],
  [[1, 0], 'input.seats.1'],
  [[101], 'input.seats.0'],
])('the seats %j are refused', async (seats, field) => {
  expect(faultyFields((await book(ada, await newEvent(), seats)).errors[0])).toEqual([field]);
});

test('an event that has begun or is unknown cannot be booked', async () => {
  const past = await newEvent({ date: '2001-01-01T00:00:00Z' });
  expect([await book(ada, past, [1]), await book(ada, 'x', [1])].map(outcomeOf)).toEqual([
    'EVENT_OVER',
    'NOT_FOUND',
  ]);
});

test('only its owner or an administrator sees a booking', async () => {
  const owner = await subgraph.user();
  const { id } = (await book(owner, await newEvent(), [1])).data.createBooking;
  const ways = (caller) =>
    Promise.all([
      subgraph.request(`{ booking(id: "${id}") { id } }`, caller),
      subgraph.request('{ bookings(limit: 100) { id } }', caller),
      subgraph.entities('User', [owner.id], 'bookings { id }', caller),
    ]);
  const seen = [];
  for (const caller of [{}, bob, owner, admin])
    seen.push((await ways(caller)).filter(({ data }) => JSON.stringify(data).includes(id)).length);
  expect(seen).toEqual([0, 0, 3, 3]);
});

test('cancelling frees the seats, is safe to repeat, and is not undone by a late repeat of the booking', async () => {
  const event = await newEvent();
  const { id } = (await book(ada, event, [5])).data.createBooking;
  const outcomes = [];
  for (const caller of [{}, bob, ada, admin])
    outcomes.push(
      outcomeOf(await subgraph.request(`mutation { cancelBooking(id: "${id}") { status } }`, caller)),
    );
  expect(outcomes).toEqual(['UNAUTHENTICATED', 'NOT_FOUND', 'OK', 'OK']);
  expect((await book(ada, event, [5], id)).data.createBooking.status).toBe('CANCELLED');
  expect(outcomeOf(await book(bob, event, [5]))).toBe('OK');
});

test("a deleted user's seats are free again, and their token books no more", async () => {
  const [event, leaver] = [await newEvent(), await subgraph.user()];
  await book(leaver, event, [1, 2]);
  subgraph.neighbours.delete('User', leaver.id);
  await expect.poll(() => seatsLeft(event)).toBe(100);
  expect(outcomeOf(await book(leaver, event, [1]))).toBe('UNAUTHENTICATED');
});
