import { EventEmitter, on } from 'node:events';
import { codesOf, createTokenIssuer, startHttpServer, transports } from '@orrery/testing';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { gatewayOf, startFederation } from './in-process.ts';
import { allOf, askInParts, wholeOf } from './parts.ts';

const link = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key", "@external", "@requires",
  "@policy", { name: "@authenticated", as: "@members" }, { name: "@requiresScopes", as: "@scopes" }])`;
const issuer = await createTokenIssuer();
const keys = await startHttpServer((_, response) => response.end(JSON.stringify(issuer.publicKeys)));
const env = { ORRERY_JWKS_URL: keys.origin };
const [member, payroll] = [await issuer.user(), await issuer.user('USER', { scope: 'openid pay:read' })];

const wire = new EventEmitter();
const clerk = {
  __typename: 'Clerk',
  id: '1',
  name: 'Ada',
  phone: '555',
  salary: 100,
  badge: { code: 'B' },
  grade: 'HIGH',
};
const visitor = { __typename: 'Visitor', id: '2', name: 'Bo', phone: '777' };
const stream = { subscribe: () => on(wire, 'hired'), resolve: () => clerk };

// Neither subgraph enforces anything.
const office = await startFederation(
  {
    staff: [
      `${link}
      type Query {
        clerk: Clerk people: [Person] locker: Locker
        audit: String @scopes(scopes: [["admin"], ["pay:read", "audit"]])
        plans: String @policy(policies: [["board"]])
      }
      type Mutation { fire: Boolean @members wave: Boolean }
      type Subscription { hired: Clerk fired: Clerk @members }
      interface Person { name: String phone: String }
      type Clerk implements Person @key(fields: "id") {
        id: ID! name: String phone: String @members salary: Int @scopes(scopes: [["pay:read"]]) badge: Badge grade: Grade
      }
      type Visitor implements Person { name: String phone: String }
      type Badge @members { code: String }
      enum Grade @members { HIGH }
      type Locker @key(fields: "pin") { pin: ID @members }`,
      {
        Query: {
          clerk: () => clerk,
          people: () => [clerk, visitor],
          audit: () => 'clean',
          locker: () => ({ pin: '9' }),
        },
        Mutation: { fire: () => true, wave: () => true },
        Subscription: { hired: stream, fired: stream },
      },
    ],
    tax: [
      `${link}
      type Clerk @key(fields: "id") {
        id: ID! salary: Int @external tax: Int @requires(fields: "salary") @scopes(scopes: [["pay:read"]])
      }
      type Locker @key(fields: "pin") { pin: ID floor: Int }`,
      { Clerk: { tax: ({ salary }) => salary / 4 }, Locker: { floor: () => 3 } },
    ],
  },
  env,
);
afterAll(() => Promise.all([office.disposeAsync(), keys[Symbol.asyncDispose]()]));
beforeEach(() => void office.takeCalls());
const asked = () =>
  office
    .takeCalls()
    .map(({ query }) => query)
    .join();

describe.each([0, 1])('executor %i', (index) => {
  const gateway = office.gateways[index];
  const outcome = async (query, user) => {
    const response = await gateway.request(query, user);
    return [response.data, ...codesOf(response)];
  };

  test('one operation gives each caller its own fields, and no subgraph is asked for the others', async () => {
    const query = '{ clerk { name phone pay: salary tax } }';
    for (let round = 0; round < 2; round++) {
      expect(await outcome(query, payroll)).toEqual([
        { clerk: { name: 'Ada', phone: '555', pay: 100, tax: 25 } },
      ]);
      asked();
      expect(await outcome(query, member)).toEqual([
        { clerk: { name: 'Ada', phone: '555', pay: null, tax: null } },
        'FORBIDDEN at clerk.pay',
        'FORBIDDEN at clerk.tax',
      ]);
      expect(await outcome(query)).toEqual([
        { clerk: { name: 'Ada', phone: null, pay: null, tax: null } },
        ...['phone', 'pay', 'tax'].map((field) => `UNAUTHENTICATED at clerk.${field}`),
      ]);
      expect(asked()).toBe('{clerk{name phone}},{clerk{name}}');
    }
  });

  test('a guarded type guards the fields that return it', async () => {
    expect(await outcome('{ clerk { badge { __typename } grade } }')).toEqual([
      { clerk: { badge: null, grade: null } },
      'UNAUTHENTICATED at clerk.badge',
      'UNAUTHENTICATED at clerk.grade',
    ]);
    expect(asked()).not.toMatch(/badge|grade/);
  });

  test("through an interface, an implementation's guard holds for it alone", async () => {
    expect(await outcome('{ people { ...P } } fragment P on Person { phone }')).toEqual([
      { people: [{ phone: null }, { phone: '777' }] },
      'UNAUTHENTICATED at people.0.phone',
    ]);
    expect(asked()).toBe('{people{__typename ...on Visitor{phone}}}');
  });

  test('a guarded key is used and not shown', async () => {
    expect(await outcome('{ locker { pin floor } }')).toEqual([
      { locker: { pin: null, floor: 3 } },
      'UNAUTHENTICATED at locker.pin',
    ]);
  });

  test('a refused mutation does not run, and the others do', async () => {
    expect(await outcome('mutation { fire wave }')).toEqual([
      { fire: null, wave: true },
      'UNAUTHENTICATED at fire',
    ]);
    expect(asked()).toBe('mutation{wave}');
  });

  test('a policy that nothing decides is a refusal', async () => {
    expect(await outcome('{ plans }', await issuer.user('ADMIN', { scope: 'board' }))).toEqual([
      { plans: null },
      'FORBIDDEN at plans',
    ]);
    expect(asked()).toBe('');
  });
});

test.each([
  [{ scope: 'admin' }, 'clean'],
  [{ scp: ['audit', 'pay:read'] }, 'clean'],
  [{ scp: 'audit  pay:read' }, 'clean'],
  [{ scope: 'audit' }, null],
  [{ scope: 'administrator ADMIN' }, null],
  [{ scope: { admin: true } }, null],
  [{ scope: 'admin', exp: 1 }, null],
])('a token with %j gets %s', async (claims, audit) => {
  expect((await office.gateway.request('{ audit }', await issuer.user('USER', claims))).data).toEqual({
    audit,
  });
});

test('older composition leaves a guard off a @requires field, and on an interface alone', async () => {
  const older = office.supergraph
    .replace(/(tax: Int .*) @scopes\(.*\)/, '$1')
    .replace(/(interface Person[^]*?name: String)/, '$1 @members');
  expect(older).toMatch(/requires: "salary"\)\n/);
  await using gateway = await gatewayOf(older, env);
  expect(codesOf(await gateway.request('{ clerk { tax name } }'))).toEqual([
    'UNAUTHENTICATED at clerk.tax',
    'UNAUTHENTICATED at clerk.name',
  ]);
  expect(asked()).not.toMatch(/salary|name\b(?<!__typename)/);
});

test('a deferred part is guarded too', async () => {
  const payloads = await allOf(
    askInParts(office.gateway.url, { query: '{ clerk { name ... @defer { tax } } }' }),
  );
  const whole = wholeOf(payloads);
  expect([whole.data, codesOf(whole)]).toEqual([
    { clerk: { name: 'Ada', tax: null } },
    ['UNAUTHENTICATED at clerk.tax'],
  ]);
});

test.each(Object.entries(transports))(
  "over %s, subscribers never get one another's fields",
  async (_, subscribe) => {
    const query = 'subscription { hired { salary } }';
    using allowed = subscribe(office.gateway.url, query, payroll);
    using refused = subscribe(office.gateway.url, query);
    using shutOut = subscribe(office.gateway.url, 'subscription { gone: fired { name } }');
    await expect.poll(() => wire.listenerCount('hired')).toBe(2);
    wire.emit('hired');
    await expect
      .poll(() => [allowed, refused].map(({ events }) => events[0]?.data.hired))
      .toEqual([{ salary: 100 }, { salary: null }]);
    expect(codesOf(refused.events[0])).toEqual(['UNAUTHENTICATED at hired.salary']);
    await expect.poll(() => codesOf(shutOut.ending ?? {})).toEqual(['UNAUTHENTICATED at gone']);
    wire.removeAllListeners('hired');
  },
);
