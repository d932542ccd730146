import { execFile } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { graphqlClient, runCli, startGraph, tempDir } from '@orrery/testing';
import { beforeAll, expect, onTestFinished, test } from 'vitest';

const original = join(import.meta.dirname, '../..');
const checkout = join(await tempDir(), 'my checkout');
const command: [string, string] = [process.execPath, join(checkout, 'packages/cli/bin/orrery.js')];
const run = (cwd, program, ...args) => promisify(execFile)(program, args, { cwd });
const edit = (path, change) =>
  writeFileSync(join(checkout, path), change(readFileSync(join(checkout, path), 'utf8')));

beforeAll(async () => {
  const { stdout } = await run(
    original,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  const files = stdout.split('\0').filter((file) => file && existsSync(join(original, file)));
  for (const file of files) cpSync(join(original, file), join(checkout, file));
  // As some editors save it.
  edit('infra/kubernetes/orrery.env', (text) => text.trimEnd());
  await run(checkout, 'git', 'init');
  const created = await runCli(['new', 'books'], { command, cwd: checkout });
  expect(created, created.stderr).toMatchObject({ code: 0 });
}, 600_000);

test.each([
  ['lint'],
  ['format:check'],
  ['typecheck'],
  ['generate', '--', '--check'],
  ['test', '--', 'services/books'],
])('unedited, the new service passes %s', async (...script) => {
  const failure = await run(checkout, 'npm', 'run', ...script).then(
    () => '',
    ({ stdout, stderr }) => `failed: ${stdout}${stderr}`,
  );
  expect(failure).toBe('');
});

test("Kubernetes' supergraph routes to its Service", () => {
  expect(readFileSync(join(checkout, 'infra/kubernetes/supergraph.graphql'), 'utf8')).toContain(
    '"http://orrery-books:4000/graphql"',
  );
});

test.each([
  ['books', 1, 'already exists'],
  ['tags', 1, 'would clash with the graph, so nothing was written'],
  ['../escape', 2, 'Use a plural in lower case'],
])('orrery new %s changes nothing', async (name, code, message) => {
  const state = async () => [
    (await run(checkout, 'git', 'status', '--porcelain', '-uall')).stdout,
    readFileSync(join(checkout, 'infra/supergraph.yaml'), 'utf8'),
  ];
  const before = await state();
  expect(await runCli(['new', name], { command, cwd: checkout })).toMatchObject({
    code,
    stderr: expect.stringContaining(message),
  });
  expect(await state()).toEqual(before);
});

test('orrery up serves it, and --watch restarts it alone and recomposes', async () => {
  const graph = await startGraph({
    command,
    cwd: checkout,
    args: ['--watch'],
    env: { ORRERY_RATE_LIMIT: 'off' },
  });
  onTestFinished(() => graph.stop());
  const client = graphqlClient(graph.url);
  const token = await client.signIn('jane_doe');
  await client.data('mutation { createBook(title: "Cosmos") { id } }', { token });
  expect(await client.data('{ me { books { title owner { name } } } }', { token })).toEqual({
    me: { books: [{ title: 'Cosmos', owner: { name: 'Jane Doe' } }] },
  });

  const before = await graph.status();
  edit('services/books/schema.graphql', (schema) =>
    schema.replace('title: String!\n', 'title: String!\n  ownerId: ID\n'),
  );
  await expect
    .poll(async () => (await client.request('{ books { ownerId } }')).data)
    .toEqual({ books: [{ ownerId: expect.any(String) }] });
  const after = await graph.status();
  expect(
    Object.keys(after.subgraphs).filter((name) => after.subgraphs[name].pid !== before.subgraphs[name].pid),
  ).toEqual(['books']);
  expect(after.gateway.pid).toBe(before.gateway.pid);

  edit('services/books/schema.graphql', (schema) => `${schema}\ntype {`);
  await expect.poll(graph.output).toContain('The gateway keeps its last supergraph.');
  edit('services/books/schema.graphql', (schema) =>
    schema.replace('\ntype {', '').replace('ownerId: ID', 'isbn: String'),
  );
  await expect
    .poll(async () => (await client.request('{ books { isbn } }')).data)
    .toEqual({ books: [{ isbn: null }] });
});
