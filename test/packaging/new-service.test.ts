import { globSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { graphqlClient, runCli, startGraph, tempDir } from '@orrery/testing';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { copyTracked, userIn } from './user.ts';

const checkout = join(await tempDir(), 'my checkout');
const command: [string, string] = [process.execPath, join(checkout, 'packages/cli/bin/orrery.js')];
const { run, read, edit } = userIn(checkout);

beforeAll(async () => {
  await copyTracked('.', checkout);
  // As some editors save it.
  edit('infra/kubernetes/orrery.env', (text) => text.trimEnd());
  await run('git', 'init');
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
  await expect(run('npm', 'run', ...script)).resolves.toContain(`orrery@0.1.0 ${script[0]}`);
});

test('it is at most 5 source files and 90 lines', () => {
  const files = globSync('services/books/src/*.ts', { cwd: checkout });
  expect(files.length).toBeLessThanOrEqual(5);
  expect(files.map(read).join('').split('\n').length).toBeLessThanOrEqual(90);
});

test('Kubernetes has the address of its Service', () => {
  expect(read('infra/kubernetes/orrery.env')).toContain('\nBOOKS_URL=http://orrery-books:4000/graphql\n');
});

test.each([
  ['books', 1, 'already exists'],
  ['tags', 1, 'would clash with the graph, so nothing was written'],
  ['tools', 1, 'is reserved'],
  ['../escape', 2, 'Use a plural in lower case'],
])('orrery new %s changes nothing', async (name, code, message) => {
  const state = async () => [
    await run('git', 'status', '--porcelain', '-uall'),
    read('infra/supergraph.yaml'),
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

test('without the demo, generate works and leaves no trace of it under infra', async () => {
  for (const name of ['planets', 'satellites', 'articles', 'comments']) {
    rmSync(join(checkout, 'services', name), { recursive: true });
    edit('infra/supergraph.yaml', (text) => text.replace(new RegExp(`  ${name}:\n(    .*\n)+`), ''));
  }
  await run('npm', 'run', 'generate');
  expect(await run('grep', '-rliE', 'planet|satellite', 'infra', '--exclude-dir=observability')).toBe(
    'infra/released.graphql\n',
  );
});
