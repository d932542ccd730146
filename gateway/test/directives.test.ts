import { codesOf, createTokenIssuer, faultyFields, federation, startHttpServer } from '@orrery/testing';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { gatewayOf, startFederation } from './in-process.ts';

const link = federation('@key', '@external', '@context', '@fromContext', '@override', '@listSize');
const issuer = await createTokenIssuer();
const keys = await startHttpServer((_, response) => response.end(JSON.stringify(issuer.publicKeys)));
const env = { ORRERY_JWKS_URL: keys.origin };

const accounts = await startFederation(
  {
    bank: [
      `${link}
      directive @oneOf on INPUT_OBJECT
      input By @oneOf { id: ID name: String }
      type Query {
        accounts(count: Int = 2): [Account]
        find(by: By!): String
        page(first: Int, last: Int): [Int] @listSize(slicingArguments: ["first", "last"])
        recent(first: Int = 5, last: Int): [Int] @listSize(slicingArguments: ["first", "last"])
      }
      type Account @key(fields: "id") @context(name: "account") {
        id: ID! currency: String @external payments: [Payment] rate: String balance: String
      }
      type Payment @key(fields: "id") {
        id: ID!
        shown(digits: Int, currency: String @fromContext(field: "$account { currency }")): String
      }`,
      {
        Query: {
          accounts: (_, { count }) => Array.from({ length: count }, (__, id) => ({ id })),
          find: (_, { by }) => JSON.stringify(by),
        },
        Account: { payments: () => [{ id: 'p' }, { id: 'q' }], rate: () => 'old', balance: () => 'old' },
        Payment: {
          shown({ id }, { digits, currency }) {
            if (currency === 'C3' && id === 'q')
              throw Object.assign(new Error('No'), { extensions: { code: 'FORBIDDEN' } });
            return `${id} ${digits} ${currency}`;
          },
        },
      },
    ],
    exchange: [
      `${link}
      type Account @key(fields: "id") {
        id: ID! currency: String
        rate: String @override(from: "bank", label: "percent(30)")
        balance: String @override(from: "bank", label: "new-ledger")
      }`,
      {
        Account: {
          currency: ({ id }) => (id === '1' ? null : `C${id}`),
          rate: () => 'new',
          balance: () => 'new',
        },
      },
    ],
  },
  env,
);
const { gateway } = accounts;
afterAll(() => Promise.all([accounts.disposeAsync(), keys[Symbol.asyncDispose]()]));
beforeEach(() => {
  accounts.subgraphs.exchange.misbehave = undefined;
  accounts.takeCalls();
});

describe('@fromContext', () => {
  const query = (count) =>
    `query ($contextualArgument_1_0: Int = 2) { accounts(count: ${count}) { payments { shown(digits: $contextualArgument_1_0) } } }`;

  test.each([0, 1])(
    'gives one entity the value of each of its ancestors, in few calls (executor %i)',
    async (index) => {
      const response = await accounts.gateways[index].request(query(60));
      const shown = response.data.accounts.map(({ payments }) => payments.map((payment) => payment.shown));
      expect([shown[0], shown[1], shown[3], shown[59]]).toEqual([
        ['p 2 C0', 'q 2 C0'],
        ['p 2 null', 'q 2 null'],
        ['p 2 C3', null],
        ['p 2 C59', 'q 2 C59'],
      ]);
      expect(codesOf(response)).toEqual(['FORBIDDEN at accounts.3.payments.1.shown']);
      expect(accounts.takeCalls()).toHaveLength(4);
    },
  );

  test('a field whose context was lost is lost too', async () => {
    accounts.subgraphs.exchange.misbehave = (response) => response.writeHead(503).end();
    expect(codesOf(await gateway.request(query(1)))).toEqual([
      'SUBGRAPH_UNAVAILABLE at accounts.0.payments.0.shown',
      'SUBGRAPH_UNAVAILABLE at accounts.0.payments.1.shown',
    ]);
  });
});

describe('progressive @override', () => {
  const ask = async (server, field, user) =>
    (await server.data(`{ accounts(count: 1) { ${field} } }`, user)).accounts[0][field];

  test('a percentage moves that share of users, and each stays on one side on every gateway', async () => {
    const sides = [];
    for (let n = 0; n < 100; n++) {
      const user = await issuer.user('USER', {
        sub: `00000000-0000-4000-8000-${String(n).padStart(12, '0')}`,
      });
      const [side, again] = await Promise.all(accounts.gateways.map((server) => ask(server, 'rate', user)));
      expect(again).toBe(side);
      sides.push(side);
    }
    expect(Math.abs(sides.filter((side) => side === 'new').length - 30)).toBeLessThan(12);
  });

  test('anonymous requests go to both sides', async () => {
    const sides = await Promise.all(Array.from({ length: 80 }, () => ask(gateway, 'rate')));
    expect(new Set(sides)).toEqual(new Set(['old', 'new']));
  });

  test('a custom label moves its field once it is set', async () => {
    await using switched = await gatewayOf(accounts.supergraph, {
      ORRERY_OVERRIDE_LABELS: 'other, new-ledger',
    });
    expect([await ask(gateway, 'balance'), await ask(switched, 'balance')]).toEqual(['old', 'new']);
  });
});

test('@oneOf is shown and enforced', async () => {
  expect(await gateway.data('{ __type(name: "By") { isOneOf } find(by: { id: 1 }) }')).toEqual({
    __type: { isOneOf: true },
    find: '{"id":"1"}',
  });
  accounts.takeCalls();
  expect(codesOf(await gateway.request('{ find(by: { id: 1, name: "x" }) }'))).toEqual([
    'GRAPHQL_VALIDATION_FAILED',
  ]);
  for (const by of [{}, { id: 1, name: 'x' }, { id: null }])
    expect(
      codesOf(await gateway.request('query ($by: By!) { find(by: $by) }', { variables: { by } })),
    ).toEqual(['BAD_USER_INPUT']);
  expect(accounts.takeCalls()).toEqual([]);
});

test('requireOneSlicingArgument wants exactly one, and a default counts if none is given', async () => {
  await gateway.data('query ($n: Int) { page(first: $n, last: 1) recent other: recent(last: 2) }');
  for (const field of ['page', 'page(first: null)', 'page(first: 1, last: 1)'])
    expect(faultyFields(await gateway.error(`{ ${field} }`))).toEqual(['page']);
});
