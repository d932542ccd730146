import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { codesOf, startSubgraph, tempDir } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';

const directory = await tempDir();
await mkdir(join(directory, 'migrations'));
await writeFile(join(directory, 'migrations/0001-vault.sql'), 'create table vault ();');
await writeFile(
  join(directory, 'schema.graphql'),
  `extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key", { name: "@authenticated", as: "@members" }])
  input By @oneOf { id: ID name: String }
  type Query {
    open(by: By): Int
    lobby: Int @members
    gold: Int @federation__requiresScopes(scopes: [["vault", "gold"], ["all"]])
    box: Box
  }
  type Box @key(fields: "id") @members { id: ID! }`,
);
const one = () => 1;
const vault = await startSubgraph({
  name: 'vault',
  directory: pathToFileURL(`${directory}/`),
  resolvers: { Query: { open: one, lobby: one, gold: one, box: () => ({ id: '1' }) } },
  createLoaders: () => ({}),
  setUp: () => undefined,
});
afterAll(vault.stop);

test.each([
  [undefined, ['UNAUTHENTICATED at lobby', 'UNAUTHENTICATED at gold', 'UNAUTHENTICATED at box']],
  [{ scope: 'vault' }, ['FORBIDDEN at gold']],
  [{ scope: 'gold vault' }, []],
  [{ scp: ['all'] }, []],
])('the kit enforces the access directives for a token with %j', async (claims, codes) => {
  const user = claims && (await vault.user('USER', claims));
  expect(codesOf(await vault.request('{ open lobby gold box { id } }', user))).toEqual(codes);
});

test('a guarded type is not given as an entity either', async () => {
  expect(codesOf(await vault.entities('Box', ['1'], 'id'))).toEqual(['UNAUTHENTICATED at _entities.0.id']);
});

test('@oneOf needs no declaration, and is enforced', async () => {
  expect(await vault.data('{ open(by: { id: 1 }) }')).toEqual({ open: 1 });
  expect((await vault.error('{ open(by: { id: 1, name: "x" }) }')).message).toContain('exactly one');
});
