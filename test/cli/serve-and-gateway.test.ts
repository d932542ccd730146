import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createDatabase, freePorts, graphqlClient, runCli, spawnCli, startProcess } from '@orrery/testing';
import { expect, onTestFinished, test } from 'vitest';

test('a subgraph and the gateway run alone, with no demo data, and stop on a signal', async () => {
  const database = await createDatabase('planets');
  onTestFinished(() => database.drop());
  const nowhere = `http://127.0.0.1:${await freePorts()}/graphql`;
  const planets = await startProcess(['serve', 'planets'], {
    env: { PLANETS_DATABASE_URL: database.url, AUTH_URL: nowhere },
  });
  const port = await freePorts();
  const gateway = await startProcess(['gateway', '--port', String(port)], {
    port,
    env: {
      ORRERY_PORT: String(port + 1),
      ORRERY_ADMIN_PORT: undefined,
      PLANETS_URL: planets.url,
      AUTH_URL: nowhere,
      SATELLITES_URL: nowhere,
    },
  });

  expect(await graphqlClient(gateway.url).data('{ planets { name } }')).toEqual({ planets: [] });
  expect((await fetch(`http://127.0.0.1:${port + 19}/healthz`)).status).toBe(200);

  gateway.kill('SIGINT');
  planets.kill('SIGTERM');
  expect(await gateway.exited).toMatchObject({ code: 0 });
  expect(await planets.exited).toMatchObject({ code: 0 });
});

test('serve without a database names the setting', async () => {
  expect(await runCli(['serve', 'planets'])).toMatchObject({
    code: 1,
    stderr: 'planets: Wrong settings: PLANETS_DATABASE_URL is not set.\n',
  });
});

test('gateway names a supergraph file that is missing', async () => {
  const gateway = await spawnCli([
    'gateway',
    '--supergraph',
    'absent.yaml',
    '--port',
    String(await freePorts()),
  ]);
  await gateway.waitUntil(() => gateway.output().includes('supergraph refused'));
  expect((await gateway.stop()).stdout).toContain('Cannot read absent.yaml: no such file.');
});

test
  .runIf(process.platform === 'linux')
  .each(['infra/Dockerfile', 'packages/cli/templates/project/any/infra/Dockerfile.template'])(
  'a bare gateway has the V8 flags of %s',
  async (file) => {
    const [root, port] = [join(import.meta.dirname, '../..'), await freePorts()];
    const child = spawn(process.execPath, ['packages/cli/bin/orrery.js', 'gateway', '--port', String(port)], {
      cwd: root,
      env: { ORRERY_LAST_GOOD_SUPERGRAPH: 'off', ORRERY_JWKS_URL: `http://127.0.0.1:${port + 1}` },
      stdio: 'ignore',
    });
    const exited = once(child, 'exit');
    onTestFinished(async () => void (child.kill(), await exited));
    const flagsIn = (text) => text.match(/(?<=["\0])--(?!port)[a-z\d-]+(=\d+)?/g);
    const image = flagsIn(readFileSync(join(root, file), 'utf8').split('ENTRYPOINT')[1]);
    await expect.poll(() => flagsIn(readFileSync(`/proc/${child.pid}/cmdline`, 'utf8'))).toEqual(image);
  },
);
