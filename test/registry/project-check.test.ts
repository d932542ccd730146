import { federation, runCli, startPlainSubgraph, tempDir, writeFiles } from '@orrery/testing';
import { expect, test } from 'vitest';
import { sdl } from './transit.ts';
import { fileWith, registryOn } from './world.ts';

test("a project with no service of its own can try its operations on the registry's graph", async () => {
  await using subgraph = await startPlainSubgraph(sdl, {});
  await using registry = await registryOn();
  await registry.publish('transit', sdl, { url: subgraph.url });
  const cwd = await tempDir();
  writeFiles(cwd, {
    'supergraph.yaml':
      'subgraphs: { transit: { routing_url: "http://transit", schema: { file: transit.graphql } } }',
    'transit.graphql': sdl,
    'app.graphql': 'query Small { fare } query Large { stops(first: 90) { name } }',
  });
  const { code, stdout } = await runCli(['check', '--operations', 'app.graphql', '--json'], {
    cwd,
    env: { ...registry.access(), ORRERY_CONFIG: 'supergraph.yaml', ORRERY_MAX_COST: '50' },
  });
  expect([code, JSON.parse(stdout).refusedOperations]).toMatchObject([0, [{ operation: 'Large' }]]);
});

test("with no registry, check judges the project's own contract and its services' calls", async () => {
  const cwd = await tempDir();
  const list = {
    subgraphs: Object.fromEntries(
      ['transit', 'billing'].map((name) => [
        name,
        { routing_url: `http://${name}`, schema: { file: `${name}/schema.graphql` } },
      ]),
    ),
  };
  const hidden = sdl.replace('fare: Int', 'fare: Int @inaccessible');
  writeFiles(cwd, {
    'supergraph.yaml': JSON.stringify(list),
    'gateway.config.mts': "export default { contract: { excludeTags: ['internal'] } };",
    'transit/schema.graphql': hidden,
    'billing/schema.graphql': `${federation('@key')} type Query { bill: Int }`,
    'billing/calls/transit.graphql': 'query Fare { fare }',
  });
  const orrery = (...args) => runCli([...args, '--config', 'supergraph.yaml'], { cwd });
  expect(await orrery('compose', '--output', 'supergraph.graphql')).toMatchObject({ code: 0 });
  for (const [from, to, said] of [
    [
      'fare: Int @inaccessible',
      '',
      /Query\.fare: .* in the subgraph 'transit'.*Cannot query field "fare".*\n +billing in Fare: a service's call/,
    ],
    [
      'input Page',
      'input Page @tag(name: "internal")',
      /its type Page is hidden[^]*Failed: a contract would be invalid/,
    ],
    [
      'code: Int',
      'code: Int @tag(name: "internal")',
      /Breaking:\n +Stop\.code: .* in the contract that excludes internal/,
    ],
  ] as const)
    expect(
      await orrery('check', 'transit', '--schema', await fileWith(hidden.replace(from, to))),
    ).toMatchObject({ code: 1, stdout: expect.stringMatching(said) });
});
