import { existsSync, globSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { freePorts, graphqlClient, startProcess, tempDir } from '@orrery/testing';
import { expect, onTestFinished, test } from 'vitest';
import { answerAboutEarth, askAboutEarth } from '../cli/earth.ts';
import { emptyFolder, slow, start } from './project.ts';
import { tarball, userIn } from './user.ts';
import { addRates, managers, workspaceFor } from './workspace.ts';

// With it, npm fails where it would warn of a package's `engines`. Yarn 1 always does.
const flagsOf = (name) => (name === 'npm' ? ['--engine-strict'] : []);

test.each(Object.entries(managers))(
  'in a workspace of %s, a project installs, passes its tests, and runs from its export',
  { timeout: slow },
  async (name, manager) => {
    const { workspace, graph } = await workspaceFor(manager);
    const program = await manager.program();
    const install = () => workspace.run(program, 'install', ...flagsOf(name));
    await install();
    await (name.startsWith('Yarn') ? graph.run(program, 'orrery', 'init') : graph.orrery('init'));
    expect(globSync('{,apps/graph/}{*.lock,*-lock.*}', { cwd: workspace.cwd })).toEqual([manager.lockfile]);

    // As a colleague would. Orrery's own Node is on the PATH of the install that `init` runs.
    for (const { cwd } of [workspace, graph])
      rmSync(join(cwd, 'node_modules'), { recursive: true, force: true });
    const locked = workspace.read(manager.lockfile);
    await install();
    expect(workspace.read(manager.lockfile)).toBe(locked);

    await graph.orrery('new', 'books');
    await graph.run('npm', 'run', 'typecheck');
    expect(await graph.orrery('test')).toMatch(/Test Files +2 passed/);
    expect(graph.read('infra/docker-compose.yml')).toContain(
      'context: ../../..\n    dockerfile: apps/graph/infra/Dockerfile',
    );

    await addRates(graph);
    const exported = userIn(join(await tempDir(), 'app'));
    await graph.orrery('export', exported.cwd);
    rmSync(workspace.cwd, { recursive: true });
    expect(await exported.run('find', '.')).not.toMatch(/node_modules\/(vitest|node-linux)|\/\.env$/m);

    // As the image starts them. The gateway composes, for which it needs auth's schema from the hoisted package.
    const command = [process.execPath, 'node_modules/orrery/dist/packages/cli/src/main.js'];
    const env = { AUTH_URL: `http://127.0.0.1:${await freePorts()}/graphql` };
    const rates = await startProcess(['serve', 'rates'], { command, cwd: exported.cwd, env });
    onTestFinished(() => rates.stop());
    const gateway = await startProcess(['gateway'], {
      command,
      cwd: exported.cwd,
      env: { ...env, RATES_URL: rates.url },
    });
    onTestFinished(() => gateway.stop());
    expect(await graphqlClient(gateway.url).data('{ rate(id: 1) { title } }')).toEqual({
      rate: { title: '1m' },
    });
  },
);

test(
  'under Yarn 1, the demo runs before there is a project, and with no Kysely',
  { timeout: slow },
  async () => {
    const folder = await emptyFolder('demo');
    await folder.run(await managers['Yarn 1'].program(), 'add', `file:${tarball}`);
    expect(existsSync(join(folder.cwd, 'node_modules/kysely'))).toBe(false);
    const client = await start(folder);
    expect(await askAboutEarth(client.url, await client.signIn('john_doe'))).toEqual(answerAboutEarth);
  },
);

test("under Plug'n'Play, init says what to change and writes nothing", { timeout: slow }, async () => {
  const files = { '.yarnrc.yml': { enableImmutableInstalls: false } };
  const { workspace, graph } = await workspaceFor({ ...managers['Yarn 4'], files });
  const yarn = await managers['Yarn 4'].program();
  await workspace.run(yarn, 'install');
  await expect(graph.run(yarn, 'orrery', 'init')).rejects.toThrow('Put "nodeLinker: node-modules" in');
  expect(readdirSync(graph.cwd)).toEqual(['package.json']);
});
