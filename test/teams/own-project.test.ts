import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  federation,
  graphqlClient,
  runCli,
  spawnCli,
  startGraph,
  startPlainSubgraph,
  tempDir,
  writeFiles,
} from '@orrery/testing';
import { expect, onTestFinished, test } from 'vitest';

const shelf = `  shelf:
    routing_url: \${env.SHELF_URL:-http://127.0.0.1:4001/graphql}
    schema: { file: ../services/shelf/schema.graphql }
`;

async function project(subgraphs, more = {}) {
  const cwd = await tempDir();
  const files = {
    'infra/supergraph.yaml': `subgraphs:\n${subgraphs}`,
    'services/shelf/schema.graphql': 'type Query { books: Int }',
    'services/shelf/src/main.ts': '',
    ...more,
  };
  writeFiles(cwd, files);
  return { cwd, read: (path) => readFileSync(join(cwd, path), 'utf8') };
}

test("in any of a project's folders, a command uses its list and its .env", async () => {
  const { cwd, read } = await project(shelf, {
    '.env': 'SHELF_URL=https://shelf.example.com\nORRERY_CONFIG=infra/supergraph.yaml',
  });
  expect(await runCli(['compose', '--production'], { cwd: join(cwd, 'services/shelf') })).toMatchObject({
    code: 0,
    stderr: '',
  });
  expect(read('infra/supergraph.graphql')).toContain('url: "https://shelf.example.com"');
});

test.each([
  [['compose', '--production'], {}],
  [['compose'], { ORRERY_PRODUCTION: 'on' }],
  [['generate'], { SHELF_URL: 'https://shelf.example.com' }],
])('%j refuses a forgotten address for production', async (args, env) => {
  const { cwd } = await project(shelf, { 'infra/kubernetes/orrery.env': '' });
  expect(await runCli(args, { cwd, env })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(
      'shelf is at the loopback address 127.0.0.1:4001, since SHELF_URL is not set',
    ),
  });
  expect(existsSync(join(cwd, 'infra/supergraph.graphql'))).toBe(false);
});

test('so does a gateway in production, and compose can be told that it is meant', async () => {
  const { cwd } = await project(shelf);
  const env = { ORRERY_PRODUCTION: 'on', ORRERY_PORT: '0' };
  const gateway = await spawnCli(['gateway'], { cwd, env });
  onTestFinished(() => gateway.stop());
  await expect.poll(gateway.output).toContain('since SHELF_URL is not set');
  expect(await runCli(['compose', '--allow-loopback'], { cwd, env })).toMatchObject({ code: 0 });
});

test("another team's subgraph is asked once, and after that generate and up work without it", async () => {
  const missions = await startPlainSubgraph(`${federation('@key')}type Query { missions: Int }`, {});
  const entry = `  missions:
    schema:
      subgraph_url: ${missions.url}
      introspection_headers:
        authorization: Bearer \${env.MISSIONS_TOKEN}
`;
  const { cwd, read } = await project(entry + shelf);
  expect(await runCli(['generate'], { cwd })).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/missions is left out.*MISSIONS_TOKEN/),
  });
  expect(read('services/shelf/src/generated/resolvers.ts')).toContain('books?: Resolver');

  const env = { MISSIONS_TOKEN: 'secret' };
  await runCli(['generate'], { cwd, env });
  expect(missions.calls.map(({ headers }) => headers.authorization)).toEqual(['Bearer secret']);
  await missions[Symbol.asyncDispose]();
  expect(await runCli(['generate', '--check'], { cwd })).toMatchObject({ code: 0, stderr: '' });
  expect(read('infra/supergraph.graphql')).toContain('missions: Int');

  writeFileSync(join(cwd, 'infra/supergraph.yaml'), `subgraphs:\n${entry}`);
  const graph = await startGraph({ cwd, env });
  onTestFinished(() => graph.stop());
  expect(graph.output()).toContain('using the saved schema of missions');
  expect((await graphqlClient(graph.url).error('{ missions }')).extensions.code).toBe('SUBGRAPH_UNAVAILABLE');
});

test('check names what a migration that is new in git would do to the running version', async () => {
  const folder = 'services/shelf/migrations';
  const { cwd } = await project(shelf, {
    [`${folder}/0001-books.sql`]: 'create table books (title text, pages int, isbn text)',
    [`${folder}/0002-isbn.sql`]: 'alter table books drop isbn',
  });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd,
      stdio: 'pipe',
    });
  const commit = () => (git('add', '.'), git('commit', '-m', 'Change'));
  async function check(...args) {
    const { code, stdout } = await runCli(['check', '--json', ...args], { cwd });
    return [
      code,
      ...JSON.parse(stdout).migrations.map(({ file, line, effect }) => `${basename(file)}:${line} ${effect}`),
    ];
  }
  await runCli(['compose'], { cwd });
  expect(await check()).toEqual([0, '0002-isbn.sql:1 breaks']);

  git('init', '-b', 'main');
  commit();
  expect(await check()).toEqual([0]);
  git('switch', '-c', 'change');
  writeFileSync(
    join(cwd, folder, '0003-pages.sql'),
    'create index on books (title);\nalter table books drop pages',
  );
  const findings = ['0003-pages.sql:1 blocks', '0003-pages.sql:2 breaks'];
  expect(await check()).toEqual([1, ...findings]);
  commit();
  expect(await check('shelf', '--accept', 'books.pages')).toEqual([1, ...findings]);
  expect(await check('--accept', 'books')).toEqual([0, ...findings]);
  expect(await check('--since', 'HEAD')).toEqual([0]);
  for (const format of [[], ['--markdown']])
    expect((await runCli(['check', ...format], { cwd })).stdout).toMatch(
      /0003-pages.sql:2.*alter table books drop pages/,
    );
  expect((await runCli(['check', '--since=--output=x'], { cwd })).stderr).toContain('must name a commit');
});
