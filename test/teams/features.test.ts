import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli, tempDir } from '@orrery/testing';
import { expect, test } from 'vitest';

const schemaOf = (imports, body) =>
  `extend schema @link(url: "https://specs.apollo.dev/federation/v2.12", import: ${JSON.stringify(imports)})\n${body}`;
const plain = 'input By { id: ID name: String }\ntype Query { find(by: By): Int }';

async function project(schema) {
  const cwd = await tempDir();
  const save = (text) => writeFileSync(join(cwd, 'shop.graphql'), text);
  writeFileSync(
    join(cwd, 'supergraph.yaml'),
    'subgraphs:\n  shop: { routing_url: "http://127.0.0.1:1", schema: { file: shop.graphql } }',
  );
  save(schema);
  const orrery = (...args) => runCli([...args, '--config', 'supergraph.yaml'], { cwd });
  return { cwd, save, orrery, check: () => orrery('check', 'shop', '--against', 'supergraph.graphql') };
}

test('compose and check take the access directives, and check sees a new @oneOf as breaking', async () => {
  const guarded = plain.replace(': Int', ': Int @authenticated');
  const { orrery, save, check } = await project(schemaOf(['@authenticated'], guarded));
  expect([(await orrery('compose')).code, (await check()).code]).toEqual([0, 0]);
  save(schemaOf(['@authenticated'], guarded.replace('By {', 'By @oneOf {')));
  expect(await check()).toMatchObject({ code: 1, stdout: expect.stringContaining("'By' became @oneOf") });
});

test.each([
  ['@cacheTag', schemaOf(['@cacheTag'], plain.replace(': Int', ': Int @cacheTag(format: "x")'))],
  [
    '@connect',
    `extend schema @link(url: "https://specs.apollo.dev/connect/v0.2", import: ["@connect"])\n${schemaOf([], plain.replace(': Int', ': Int @connect(http: { GET: "http://127.0.0.1:1" }, selection: "$")'))}`,
  ],
])('%s is refused by name and place, with no stack', async (name, schema) => {
  const { cwd, orrery, save, check } = await project(schema);
  const composed = await orrery('compose');
  expect(existsSync(join(cwd, 'supergraph.graphql'))).toBe(false);
  save(schemaOf([], plain));
  await orrery('compose');
  save(schema);
  for (const { code, stdout, stderr } of [composed, await check()]) {
    expect([code, stdout + stderr]).toEqual([
      1,
      expect.stringMatching(`${name} is not supported[^]*shop\\.graphql:\\d`),
    ]);
    expect(stderr).not.toContain('    at ');
  }
});
