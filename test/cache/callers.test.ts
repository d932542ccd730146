import { hash } from 'node:crypto';
import { codesOf, federation, startGatewayOver, startPlainSubgraph, startSubgraph } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { startProvider } from '../../gateway/test/providers.ts';
import { bank as service } from './bank/service.ts';
import { hitsOf, startBalancer, startBranch, startIssuer, unverified } from './world.ts';

const issuer = await startIssuer();
const subgraph = await startSubgraph(service, { env: issuer.env });
let url = subgraph.url;
const [bank, branch] = [await startBalancer(() => [url]), await startBranch()];
const gateway = await startGatewayOver({ bank, branch }, { ...unverified, ...issuer.env });
afterAll(async () => {
  for (const each of [gateway, bank, branch, subgraph, issuer]) await each[Symbol.asyncDispose]();
});

async function callsFor(query, user) {
  const before = bank.calls.length;
  await gateway.request(query, user);
  return bank.calls.length - before;
}
/** Until its calls are hits, and then once more, so that it is cached whole. */
async function warm(query, user) {
  await expect.poll(() => callsFor(query, user)).toBe(0);
  await gateway.request(query, user);
}

test.each([
  ['forMembers', ['USER'], ['ADMIN'], ['USER', { exp: 1 }], 'UNAUTHENTICATED'],
  ['forAdmins', ['ADMIN'], ['ADMIN'], ['USER'], 'FORBIDDEN'],
  ['forAuditors', ['USER', { scope: 'audit' }], ['USER', { scope: 'more audit' }], ['ADMIN'], 'FORBIDDEN'],
])(
  'all who pass the guard of %s share one answer, and no one else gets it',
  async (field, ...rest: any[]) => {
    const [first, second, refused] = await Promise.all(
      rest.slice(0, 3).map(([role, claims]) => issuer.user(role, claims)),
    );
    const query = `{ account(id: 1) { ${field} } }`;
    await warm(query, first);
    await expect.poll(() => callsFor(query, second)).toBe(0);
    expect(await callsFor(query, await issuer.user(rest[1][0], rest[1][1]))).toBe(0);
    expect(codesOf(await gateway.request(query, refused))).toEqual([`${rest[3]} at account.${field}`]);
    expect(codesOf(await gateway.request(query))).toEqual([`UNAUTHENTICATED at account.${field}`]);
  },
);

test("what is a user's own is cached for that user, across their tokens, until a write", async () => {
  const [ada, bob] = [await issuer.user(), await issuer.user()];
  const query = '{ account(id: 2) { visitor balance } }';
  await warm(query, ada);
  expect(await callsFor(query, await issuer.user('USER', { sub: ada.id }))).toBe(0);
  expect(await gateway.data(query, bob)).toEqual({ account: { visitor: bob.id, balance: 100 } });
  expect(await gateway.data(query)).toEqual({ account: { visitor: 'nobody', balance: 100 } });
  await subgraph.sql('update accounts set balance = 5 where id = 2');
  expect(await gateway.data(query, ada)).toEqual({ account: { visitor: ada.id, balance: 5 } });
});

test('a user who is demoted or deleted loses the hits with the rights', async () => {
  const admin = await issuer.user('ADMIN');
  const key = hash('sha256', admin.id).slice(0, 32);
  for (const [field, state, at, code] of [
    ['forAdmins', 'USER', 1, 'FORBIDDEN'],
    ['forMembers', 'deleted', 2, 'UNAUTHENTICATED'],
  ]) {
    const query = `{ account(id: 3) { ${field} } }`;
    await warm(query, admin);
    issuer.revoked = [{ key, state, at, keepS: 900 }];
    await expect
      .poll(async () => codesOf(await gateway.request(query, admin)))
      .toEqual([`${code} at account.${field}`]);
  }
});

test('a gateway that cannot read the revoked tokens leaves the guards to the subgraph', async () => {
  const [query, user] = ['{ account(id: 4) { forMembers } }', await issuer.user()];
  await warm(query, user);
  issuer.revoked = undefined;
  await expect.poll(() => callsFor(query, user)).toBe(1);
  issuer.revoked = [];
  await warm(query, user);
});

test("nothing is shared among callers whom a service's own identify has named", async () => {
  const [ada, bob] = [await issuer.user(), await issuer.user()];
  const identify = async (token) =>
    token === ada.token
      ? { signedIn: true, id: ada.id, role: 'USER', sessionId: ada.id, expiresAt: Infinity }
      : { signedIn: false, token: 'invalid' };
  await using own = await startSubgraph({ ...service, identify } as any);
  url = own.url;
  const query = '{ account(id: 5) { forMembers } }';
  await warm('{ account(id: 5) { id } }', ada);
  expect([await callsFor(query, ada), await callsFor(query, ada)]).toEqual([1, 1]);
  expect(codesOf(await gateway.request(query, bob))).toEqual(['UNAUTHENTICATED at account.forMembers']);
});

test("a provider's users share an answer only if the subgraph reads their token as the gateway does", async () => {
  await using provider = await startProvider();
  const env = { ...issuer.env, ORRERY_OIDC_ISSUER: provider.origin, ORRERY_OIDC_AUDIENCE: 'api' };
  await using strict = await startSubgraph(service, { env });
  url = strict.url;
  await using lenient = await startGatewayOver(
    { bank, branch },
    { ...unverified, ...env, ORRERY_OIDC_AUDIENCE: 'api,other' },
  );
  const ask = async (token) => {
    const before = bank.calls.length;
    const codes = codesOf(await lenient.request('{ account(id: 6) { forMembers } }', { token }));
    return [bank.calls.length - before, ...codes].join();
  };
  const [ada, bob, stranger] = await Promise.all(
    [{ sub: 'ada' }, { sub: 'bob' }, { aud: 'other' }].map(provider.sign),
  );
  await expect.poll(() => ask(ada)).toBe('0');
  expect([await ask(bob), await ask(bob)]).toEqual(['1', '0']);
  for (let time = 0; time < 3; time++)
    expect(await ask(stranger)).toBe('1,UNAUTHENTICATED at account.forMembers');
});

test("a response is reused after an uncached first call only if that call's answer is the same", async () => {
  url = subgraph.url;
  await using desk = await startPlainSubgraph(
    `${federation('@key')} type Query { mine: Account } type Account @key(fields: "id") { id: ID! }`,
    { Query: { mine: (_, __, { headers }) => ({ id: headers.authorization ? 7 : 8 }) } },
  );
  await using other = await startGatewayOver({ bank, desk }, { ...unverified, ...issuer.env });
  const [query, ada, bob] = ['{ mine { id balance visitor } }', await issuer.user(), await issuer.user()];
  await expect.poll(async () => (await other.data(query, ada), hitsOf(other))).toBeGreaterThan(1);
  const [asked, fetched] = [desk.calls.length, bank.calls.length];
  expect(await other.data(query, bob)).toEqual({ mine: { id: '7', balance: 100, visitor: null } });
  expect([desk.calls.length, bank.calls.length]).toEqual([asked + 1, fetched]);
  expect(await other.data(query)).toEqual({ mine: { id: '8', balance: 100, visitor: 'nobody' } });
  await subgraph.sql('update accounts set balance = 1 where id = 7');
  expect(await other.data(query, bob)).toEqual({ mine: { id: '7', balance: 1, visitor: null } });
});
