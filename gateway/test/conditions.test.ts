import { federation } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { startFederation } from './in-process.ts';

const names = Array.from({ length: 12 }, (_, index) => `f${index}`);
const ran = [];
const noting = (fields) =>
  Object.fromEntries(
    Object.entries(fields).map(([name, give]) => [name, (parent) => (ran.push(name), give(parent))]),
  );
const numbered = (some) => Object.fromEntries(some.map((name) => [name, () => names.indexOf(name)]));
const declared = (some) => some.map((name) => `${name}: Int`).join(' ');
const [own, added] = [names.slice(0, 6), names.slice(6, 11)];

const parcels = await startFederation({
  depot: [
    `${federation('@key')} type Query { parcel: Parcel } type Mutation { pack: Int ship: Int }
    type Parcel @key(fields: "id") { id: ID! weight: Int ${declared(own)} }`,
    {
      Query: { parcel: () => ({ id: 1 }) },
      Mutation: noting({ pack: () => 1, ship: () => 2 }),
      Parcel: noting({ weight: () => 10, ...numbered(own) }),
    },
  ],
  post: [
    `${federation('@key', '@external', '@requires')}
    type Parcel @key(fields: "id") { id: ID! weight: Int @external f11: Int @requires(fields: "weight") ${declared(added)} }`,
    { Parcel: noting({ f11: ({ weight }) => weight + 1, ...numbered(added) }) },
  ],
});
afterAll(() => parcels[Symbol.asyncDispose]());

const query = `query (${names.map((name) => `$${name}: Boolean!`)}) {
  parcel { id ${names.map((name) => `${name} @include(if: $${name})`)} } }`;

test.each([0, 1])(
  '12 @include variables have one plan, and only what is included is resolved (executor %i)',
  async (index) => {
    const gateway = parcels.gateways[index];
    const before = await gateway.plansMade();
    for (const bits of [0, 4095, 2048, 2047, 63, 64, ...names.map((_, step) => (step * 1237) % 4096)]) {
      const on = names.filter((_, bit) => bits & (1 << bit));
      const variables = Object.fromEntries(names.map((name) => [name, on.includes(name)]));
      ran.length = 0;
      parcels.takeCalls();
      expect((await gateway.data(query, { variables })).parcel).toEqual({
        id: '1',
        ...Object.fromEntries(on.map((name) => [name, names.indexOf(name)])),
      });
      expect(ran.toSorted()).toEqual([...on, ...(variables.f11 ? ['weight'] : [])].toSorted());
      expect(parcels.takeCalls().some(({ name }) => name === 'post')).toBe(bits >= 64);
    }
    expect((await gateway.plansMade()) - before).toBe(1);
  },
);

test.each([
  ['pack @skip(if: $on) ship', true, ['ship']],
  ['pack @include(if: $on) ship @include(if: $on)', false, []],
  ['pack @include(if: $on) ship pack', true, ['pack', 'ship']],
  ['pack @include(if: $on) ship pack', false, ['ship', 'pack']],
])('mutation { %s } with %s runs %j', async (fields, on, expected) => {
  ran.length = 0;
  await parcels.gateway.data(`mutation ($on: Boolean!) { ${fields} }`, { variables: { on } });
  expect(ran).toEqual(expected);
});
