import { EventEmitter, on } from 'node:events';
import { codesOf, federation, transports } from '@orrery/testing';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { startFederation } from './in-process.ts';

/* Graphs that Apollo's planner or executor answers wrongly. */

const link = federation('@key', '@external', '@requires', '@interfaceObject', '@shareable');
const wire = new EventEmitter();
const parcel = (id) => ({ __typename: 'Parcel', id, grams: id * 1000 });
const weight = ({ grams }, { unit }) => (unit === 'KILO' ? grams / 1000 : grams);
const units = 'enum Unit { GRAM KILO }';
const weighed = 'weight(unit: Unit = GRAM): Int';

const post = await startFederation({
  scales: [
    `${link} ${units}
    type Query { parcels: [Parcel] items: [Item] }
    type Subscription { arrived: Item }
    interface Item { id: ID! ${weighed} }
    type Parcel implements Item @key(fields: "id") { id: ID! ${weighed} }
    type Sack @key(fields: "seal") { seal: ID! grams: Int }`,
    {
      Query: { parcels: () => [parcel(0), parcel(2)], items: () => [parcel(2)] },
      Subscription: { arrived: { subscribe: () => on(wire, 'arrived'), resolve: ([id]) => parcel(id) } },
      Parcel: { __resolveReference: ({ id }) => parcel(id), weight },
      Sack: { grams: ({ seal }) => (seal === 'K9' ? 700 : null) },
    },
  ],
  counter: [
    `${link} ${units}
    type Query { sack: Sack }
    type Parcel @key(fields: "id") {
      id: ID! ${weighed} @external
      stamp: String @requires(fields: "weight")
      label: String @requires(fields: "weight(unit: KILO)")
    }
    type Sack @key(fields: "seal", resolvable: false) @key(fields: "hook") {
      seal: ID! hook: Int! grams: Int @external fee: Int @requires(fields: "grams")
    }`,
    {
      Query: { sack: () => ({ seal: 'K9', hook: 4 }) },
      Parcel: { stamp: (given) => `${given.weight} g`, label: (given) => `${given.weight} kg` },
      Sack: { fee: ({ hook, grams }) => hook * grams },
    },
  ],
});

const ticket = (id) => (id === '1' ? { __typename: 'DayTicket', id } : null);
const tickets = await startFederation({
  office: [
    `${link}
    type Query { desk: Desk firstVoucher: Voucher }
    type Desk { name: String drawer: Drawer }
    type Drawer { voucher: Voucher }
    interface Ticket @key(fields: "id") { id: ID! }
    type DayTicket implements Ticket @key(fields: "id") { id: ID! }
    interface Voucher @key(fields: "id") { id: ID! }`,
    { Ticket: { __resolveReference: ({ id }) => ticket(id) } },
  ],
  till: [
    `${link}
    type Query { sold: [Ticket] spent: Voucher }
    type Subscription { selling: Ticket }
    type Ticket @key(fields: "id") @interfaceObject { id: ID! price: Int }
    type Voucher @key(fields: "id", resolvable: false) @interfaceObject { id: ID! worth: Int }`,
    {
      Query: { sold: () => [{ id: '1' }, { id: '2' }], spent: () => ({ id: '3', worth: 5 }) },
      Subscription: { selling: { subscribe: () => on(wire, 'selling'), resolve: () => ({ id: '2' }) } },
      Ticket: { price: ({ id }) => id * 10 },
    },
  ],
});
afterAll(() => Promise.all([post.disposeAsync(), tickets.disposeAsync()]));
beforeEach(() => {
  tickets.subgraphs.office.misbehave = undefined;
  tickets.takeCalls();
});

async function firstEvent({ url }, query, name) {
  using subscriber = transports.SSE(url, query);
  await expect.poll(() => wire.listenerCount(name)).toBe(1);
  wire.emit(name, 2);
  await expect.poll(() => subscriber.events).toHaveLength(1);
  wire.removeAllListeners(name);
  return subscriber.events[0].data;
}

test('a field is lost with the call that was to bring a part of what it requires', async () => {
  await using shop = await startFederation({
    orders: [
      `${link} type Query { orders: [Order] } type Order @key(fields: "id") { id: ID! buyer: User } type User @key(fields: "id") { id: ID! }`,
      { Query: { orders: () => [{ id: '1', buyer: { id: '1' } }, { id: '2' }] } },
    ],
    users: [
      `${link} type User @key(fields: "id") { id: ID! banned: Boolean }`,
      { User: { banned: () => true } },
    ],
    depot: [
      `${link} type User @key(fields: "id") { id: ID! banned: Boolean @external }
      type Order @key(fields: "id") { id: ID! buyer: User @external mayShip: Boolean @requires(fields: "buyer { banned }") }`,
      { Order: { mayShip: ({ buyer }) => !buyer?.banned } },
    ],
  });
  shop.subgraphs.users.misbehave = (response) => response.writeHead(403).end();
  for (const gateway of shop.gateways) {
    const response = await gateway.request('{ orders { mayShip } }');
    expect([response.data.orders, codesOf(response)]).toEqual([
      [{ mayShip: null }, { mayShip: true }],
      ['FORBIDDEN at orders.0.mayShip'],
    ]);
  }
});

describe.each([
  ['compiled', 0],
  ['reference', 1],
])('the %s executor', (_, index) => {
  const [counter, till] = [post.gateways[index], tickets.gateways[index]];
  const heavy = { weight: 2, stamp: '2000 g', label: '2 kg' };
  const selection = 'weight(unit: KILO) ... on Parcel { stamp label }';

  test("a client's arguments and those of each @requires are kept apart", async () => {
    expect(await counter.data(`{ parcels { ${selection} } items { ${selection} } }`)).toEqual({
      parcels: [{ weight: 0, stamp: '0 g', label: '0 kg' }, heavy],
      items: [heavy],
    });
    expect(await firstEvent(counter, `subscription { arrived { ${selection} } }`, 'arrived')).toEqual({
      arrived: heavy,
    });
  });

  test('a subgraph is not asked by a key that it cannot resolve', async () => {
    expect(await counter.data('{ sack { fee } }')).toEqual({ sack: { fee: 2800 } });
  });

  test("an @interfaceObject's fields need neither the interface's owner nor an implementation", async () => {
    expect(await till.data('{ sold { id ... on Ticket { price } } spent { worth } }')).toEqual({
      sold: [
        { id: '1', price: 10 },
        { id: '2', price: 20 },
      ],
      spent: { worth: 5 },
    });
    expect(await firstEvent(till, 'subscription { selling { price } }', 'selling')).toEqual({
      selling: { price: 20 },
    });
    expect(tickets.takeCalls().map(({ name }) => name)).toEqual(['till']);
  });

  test('an object whose real type is needed and cannot be learned is an error', async () => {
    const query = '{ sold { ... on DayTicket { price } } }';
    const lacking = await till.request(query);
    expect([lacking.data, codesOf(lacking)]).toEqual([
      { sold: [{ price: 10 }, null] },
      ['INTERNAL_SERVER_ERROR at sold.1'],
    ]);
    tickets.subgraphs.office.misbehave = (response) => response.writeHead(503).end();
    expect(codesOf(await till.request(query))).toEqual([
      'SUBGRAPH_UNAVAILABLE at sold.0',
      'SUBGRAPH_UNAVAILABLE at sold.1',
    ]);
  });

  test.each([
    ['{ firstVoucher { worth } }', 'Query.firstVoucher'],
    ['{ desk { name drawer { voucher { worth } } } }', 'Drawer.voucher'],
  ])('%s, which no plan reaches, is refused', async (query, field) => {
    expect(await till.error(query)).toMatchObject({
      message: expect.stringContaining(field),
      extensions: { code: 'GRAPHQL_VALIDATION_FAILED' },
    });
  });
});
