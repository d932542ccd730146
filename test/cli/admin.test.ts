import { codesOf, graphqlClient, runCli, startGraph } from '@orrery/testing';
import { decodeProtectedHeader } from 'jose';
import { afterAll, expect, test } from 'vitest';

const graph = await startGraph({ args: ['--no-demo-data'] });
afterAll(graph.stop);
const client = graphqlClient(graph.url);

const admin = (args, password = 'correct horse') =>
  runCli(['admin', ...args, '--data-dir', graph.dataDir], { env: { ORRERY_ADMIN_PASSWORD: password } });
const create = (username) => ['create', '--username', username, '--email', `${username}@example.com`];
/** Needs auth and articles each to accept the token. */
const guarded = '{ me { role } articles(filter: { unpublished: true }) { totalCount } }';

test('admin create makes the first administrator of an empty graph, and names what is wrong', async () => {
  expect(await client.data('{ totals { users planets } }')).toEqual({ totals: { users: 0, planets: 0 } });
  expect(await admin(create('root'))).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Created the administrator root'),
  });
  const token = await client.signIn('root', 'correct horse');
  expect((await client.data(guarded, { token })).me.role).toBe('ADMIN');

  expect(await admin(create('ROOT'))).toMatchObject({ code: 1, stderr: 'auth: This username is taken.\n' });
  expect(await admin(create('other'), 'short')).toMatchObject({
    code: 1,
    stderr: 'auth: password: Must have at least 8 characters.\n',
  });
});

test('a key rotation signs no one out, and --revoke ends the old tokens', async () => {
  const before = await client.signIn('root', 'correct horse');
  expect((await admin(['rotate-keys'])).code).toBe(0);
  const after = await client.signIn('root', 'correct horse');
  expect(decodeProtectedHeader(after).kid).not.toBe(decodeProtectedHeader(before).kid);
  for (const token of [after, before]) expect(codesOf(await client.request(guarded, { token }))).toEqual([]);

  expect((await admin(['rotate-keys', '--revoke'])).code).toBe(0);
  const fresh = await client.signIn('root', 'correct horse');
  expect(codesOf(await client.request(guarded, { token: fresh }))).toEqual([]);
  expect(codesOf(await client.request(guarded, { token: after })).toSorted()).toEqual([
    'UNAUTHENTICATED at articles',
    'UNAUTHENTICATED at me',
  ]);
});

test('admin set-password replaces a forgotten password, and ends the sessions that had it', async () => {
  const before = await client.signIn('root', 'correct horse');
  const set = (username, password) => admin(['set-password', '--username', username], password);
  expect((await set('root', 'short')).stderr).toBe('auth: password: Must have at least 8 characters.\n');
  expect(await set('nobody', 'battery staple')).toMatchObject({
    code: 1,
    stderr: 'auth: There is no such user.\n',
  });

  expect((await set('ROOT', 'battery staple')).stdout).toContain('root has a new password');
  await expect(client.signIn('root', 'correct horse')).rejects.toThrow('UNAUTHENTICATED');
  const token = await client.signIn('root', 'battery staple');
  expect(codesOf(await client.request(guarded, { token }))).toEqual([]);
  await expect.poll(async () => codesOf(await client.request(guarded, { token: before }))).toHaveLength(2);
});

test('it also works on a data directory whose graph is stopped', async () => {
  await graph.stop();
  expect((await admin(create('second'))).code).toBe(0);
  expect((await admin(create('second'))).stderr).toBe('auth: This username is taken.\n');
});
