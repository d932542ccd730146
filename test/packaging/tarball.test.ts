import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { graphqlClient, startGraph, tempDir } from '@orrery/testing';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { answerAboutEarth, askAboutEarth } from '../cli/earth.ts';
import { familyOf, isAlive } from '../cli/processes.ts';
import { PATH, tarball, userIn } from './user.ts';

let project: string;

beforeAll(async () => {
  // Closed to other users like a home folder, so that under root PostgreSQL's programs have to move.
  const home = await tempDir();
  chmodSync(home, 0o700);
  project = join(home, 'my project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  await userIn(project).run('npm', 'install', tarball);
}, 600_000);

const startInstalled = (command: [string, ...string[]]) =>
  startGraph({ command, cwd: project, dataDir: join(project, '.orrery'), env: { PATH } });

test('the package has the bundle and its notices, and no sources', () => {
  const installed = join(project, 'node_modules/orrery');
  const files = readdirSync(installed, { recursive: true, encoding: 'utf8' });
  expect(files.filter((file) => /(?<!\.d)\.ts$/.test(file) && !file.startsWith('node_modules'))).toEqual([]);
  expect(files).toEqual(
    expect.arrayContaining(['LICENSE', 'docs/teams/jobs.md', 'infra/observability/alerts.yml']),
  );
  const notices = readFileSync(join(installed, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
  expect(notices).toMatch(/^@apollo\/gateway \S+ \(Elastic-2\.0\)$/m);
  expect(notices).toMatch(/^monaco-editor \S+ \(MIT\)$/m);
  expect(notices).toMatch(/^graphql \S+ \(MIT\)$/m);
});

test.each([['compose'], ['generate'], ['new', 'books']])(
  'with no project, %s writes nothing into the package',
  async (...args) => {
    await expect(userIn(project).orrery(...args)).rejects.toThrow('Make a project with "orrery init"');
  },
);

test('the installed bin serves the graph, and Ctrl-C leaves no process', async () => {
  const graph = await startInstalled([join(project, 'node_modules/.bin/orrery')]);
  onTestFinished(() => graph.stop());
  for (const path of ['/explorer/app.js', '/docs', '/api/v1/planets'])
    expect((await fetch(new URL(path, graph.url))).status).toBe(200);
  expect(await askAboutEarth(graph.url, await graphqlClient(graph.url).signIn('john_doe'))).toEqual(
    answerAboutEarth,
  );

  const family = familyOf(graph.pid);
  process.kill(-graph.pid, 'SIGINT');
  expect(await graph.exited).toMatchObject({ code: 0, stderr: '' });
  expect(family.filter(isAlive)).toEqual([]);
});

test('SIGTERM to npx stops everything', async () => {
  const graph = await startInstalled(['npx', '--no', '--', 'orrery']);
  const family = familyOf(graph.pid);
  await graph.stop();
  await expect.poll(() => family.filter(isAlive)).toEqual([]);
});

test("with no project, check says nothing of the demo's migrations", async () => {
  const { orrery } = userIn(project);
  writeFileSync(join(project, 'shop.graphql'), 'type Query { open: Boolean }');
  writeFileSync(
    join(project, 'list.yaml'),
    'subgraphs: { shop: { routing_url: "http://shop/graphql", schema: { file: shop.graphql } } }',
  );
  await orrery('compose', '--config', 'list.yaml');
  expect(await orrery('check', '--config', 'list.yaml')).not.toMatch(/migration/i);
});
