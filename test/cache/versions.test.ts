import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createDatabase, startGatewayOver, startSubgraph, tempDir, writeFiles } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { setting } from '../../packages/subgraph/src/index.ts';
import { forumSdl, forumWith } from './forum/service.ts';
import { startBalancer, unverified } from './world.ts';

const { url: databaseUrl } = await createDatabase('forum');

const files = {
  'forum/src/prices.ts': `import 'tax'; import 'money'; import { rate } from '../../shared/rate.ts'; process.env.REGION;`,
  'shared/rate.ts': 'export const rate = 1;',
  'node_modules/tax/package.json': '{ "version": "1.0.0", "dependencies": { "rounding": "*" } }',
  'node_modules/rounding/package.json': '{ "version": "1.0.0" }',
  'money/package.json': '{ "version": "0.0.0" }',
  'money/index.js': 'export const symbol = "$";',
};

/** A replica in a folder of its own, as on another machine. */
async function startReplica({ changed = {}, env = {} }) {
  const root = await tempDir();
  mkdirSync(join(root, 'forum'));
  for (const name of ['schema.graphql', 'migrations'])
    cpSync(join(import.meta.dirname, 'forum', name), join(root, 'forum', name), { recursive: true });
  writeFiles(root, { ...files, ...changed });
  symlinkSync(join(root, 'money'), join(root, 'node_modules/money'));
  let greeting;
  const service = forumWith({
    directory: pathToFileURL(join(root, 'forum/')),
    settings: { GREETING: setting.text().default('Hello') },
    setUp: async ({ settings }) => void (greeting = settings.GREETING),
    values: { greeting: () => greeting },
  });
  return startSubgraph(service, { databaseUrl, env });
}

const versionOf = async ({ url }) =>
  (
    await (
      await fetch(`${url}/changes`, {
        method: 'POST',
        body: '{}',
        headers: { 'content-type': 'application/json' },
      })
    ).json()
  ).version;

const usual = await startReplica({});
afterAll(usual.stop);

test.each([
  ['a setting', { env: { GREETING: 'Hi' } }, false],
  ['a variable that its code reads', { env: { REGION: 'eu' } }, false],
  ['a file outside its folder', { changed: { 'shared/rate.ts': 'export const rate = 2;' } }, false],
  [
    "a library's library",
    { changed: { 'node_modules/rounding/package.json': '{ "version": "1.0.1" }' } },
    false,
  ],
  ['a linked package', { changed: { 'money/index.js': 'export const symbol = "€";' } }, false],
  ['its place, its host and its log', { env: { HOSTNAME: 'other', ORRERY_LOG_LEVEL: 'warn' } }, true],
])('a replica that differs by %s shares entries, or not', async (_, difference, isSame) => {
  await using replica = await startReplica(difference);
  expect((await versionOf(replica)) === (await versionOf(usual))).toBe(isSame);
});

test("one replica's answer is not served for another, and the gateway says that they differ", async () => {
  await using other = await startReplica({ env: { GREETING: 'Hi' } });
  let serving = usual;
  await using forum = await startBalancer(() => [serving.url]);
  await using gateway = await startGatewayOver({ forum: { url: forum.url, sdl: forumSdl } }, unverified);
  const ask = async () => (await gateway.data('{ value(name: "greeting") }')).value;
  for (const [replica, greeting] of [
    [usual, 'Hello'],
    [other, 'Hi'],
    [usual, 'Hello'],
    [other, 'Hi'],
  ] as const) {
    serving = replica;
    expect(await ask()).toBe(greeting);
    await expect.poll(async () => ((forum.calls.length = 0), await ask(), forum.calls)).toEqual([]);
  }
  await expect.poll(() => gateway.output().match(/replicas differ/g)).toHaveLength(1);
});
