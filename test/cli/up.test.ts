import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { freePorts, graphqlClient, runCli, type RunningGraph, startGraph, tempDir } from '@orrery/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { answerAboutEarth, askAboutEarth } from './earth.ts';
import { familyOf, isAlive, uidOf } from './processes.ts';

// Starting a graph is costly, so these tests follow one data directory through its life, in order.
describe('orrery up, in a path with spaces', () => {
  let graph: RunningGraph;
  let token: string;

  beforeAll(async () => {
    graph = await startGraph({ dataDir: join(await tempDir(), 'my solar system', "Kepler's data") });
    token = await graphqlClient(graph.url).signIn('john_doe');
  });
  afterAll(() => graph?.stop());

  const startAgain = () => startGraph({ dataDir: graph.dataDir, port: graph.port });
  const planetNames = async () =>
    (await graphqlClient(graph.url).data('{ planets { name } }')).planets.map(({ name }) => name);

  async function createPlanet(name: string) {
    const details = '{meanRadius: 1188.3, mass: {number: 1.303, tenPower: 22}}';
    const mutation = `mutation { createPlanet(name: "${name}", type: DWARF_PLANET, details: ${details}) { name } }`;
    expect(await graphqlClient(graph.url).data(mutation, { token })).toEqual({ createPlanet: { name } });
  }

  test('prints the demo accounts and a curl line that works', () => {
    expect(graph.output()).toMatch(/john_doe \(ADMIN\) and jane_doe \(USER\)/);
    const [curl] = /curl .*/.exec(graph.output()) ?? [''];
    const answer = JSON.parse(execSync(curl, { encoding: 'utf8', stdio: 'pipe' }));
    expect(answer.errors).toBeUndefined();
    expect(answer.data.planets[2]).toMatchObject({ name: 'Earth', satellites: [{ name: 'Moon' }] });
  });

  test('status names every process, within the 20 ports', async () => {
    const { gateway, subgraphs, postgres } = await graph.status();
    const pid = expect.any(Number);
    expect(gateway).toEqual({ url: graph.url, adminUrl: `http://127.0.0.1:${graph.port + 19}`, pid });
    const count = Object.keys(subgraphs).length;
    for (const [index, name] of ['auth', 'planets', 'satellites'].entries()) {
      const url = `http://127.0.0.1:${graph.port + 1 + index}/graphql`;
      const adminUrl = `http://127.0.0.1:${graph.port + 1 + count + index}`;
      expect(subgraphs[name]).toEqual({ url, adminUrl, pid, healthy: true });
    }
    expect(familyOf(graph.pid)).toEqual(
      expect.arrayContaining([gateway.pid, subgraphs.auth.pid, postgres.pid]),
    );
    expect(uidOf(postgres.pid)).not.toBe(0);

    const { stdout } = await runCli(['status', '--data-dir', graph.dataDir]);
    expect(stdout).toMatch(new RegExp(`^planets +ready +${subgraphs.planets.pid} +http`, 'm'));
  });

  test.each(['service-secret', 'postgres/password'])('only its owner can read %s', (file) => {
    expect(statSync(join(graph.dataDir, file)).mode & 0o777).toBe(0o600);
  });

  test('a second up on the directory gets one line, and disturbs nothing', async () => {
    const before = await graph.status();
    const second = await runCli(['up', '--data-dir', graph.dataDir, '--port', String(await freePorts())]);
    expect(second).toMatchObject({
      code: 1,
      stdout: '',
      stderr: `Orrery is already running in ${graph.dataDir} (pid ${graph.pid}, ${graph.url}). Stop it, or choose another --data-dir.\n`,
    });
    expect(await graph.status()).toEqual(before);
  });

  test.each([
    ['planets', (status) => status.subgraphs.planets.pid],
    ['gateway', (status) => status.gateway.pid],
    ['PostgreSQL', (status) => status.postgres.pid],
  ])('restarts %s when it is killed', async (name, pidIn) => {
    const killed = pidIn(await graph.status());
    process.kill(killed, 'SIGKILL');
    await expect.poll(() => graph.output()).toContain(`${name} is ready again`);
    expect(graph.output()).toContain(`${name} ended (SIGKILL), restarting it`);
    await expect.poll(() => askAboutEarth(graph.url, token)).toEqual(answerAboutEarth);
    expect(familyOf(graph.pid)).toContain(pidIn(await graph.status()));
  });

  test('Ctrl-C stops everything and leaves no process', async () => {
    await createPlanet('Pluto');
    const family = familyOf(graph.pid);
    process.kill(-graph.pid, 'SIGINT');
    expect(await graph.exited).toMatchObject({ code: 0 });
    expect(family.filter(isAlive)).toEqual([]);
    await expect(graph.status()).rejects.toThrow(`Orrery is not running in ${graph.dataDir}.`);
  });

  test('data and tokens survive a restart, and the demo data is not loaded twice', async () => {
    graph = await startAgain();
    expect(await askAboutEarth(graph.url, token)).toEqual(answerAboutEarth);
    expect((await planetNames()).slice(7)).toEqual(['Neptune', 'Pluto']);
  });

  test('data and tokens survive kill -9, and the next start clears up after it', async () => {
    await createPlanet('Eris');
    const family = familyOf(graph.pid);
    graph.kill('SIGKILL');
    await expect(graph.status()).rejects.toThrow('Orrery is not running');

    graph = await startAgain();
    expect(graph.output()).toContain('Stopped the PostgreSQL that an earlier run left behind');
    expect(family.filter(isAlive)).toEqual([]);
    expect(await askAboutEarth(graph.url, token)).toEqual(answerAboutEarth);
    expect((await planetNames()).slice(8)).toEqual(['Pluto', 'Eris']);
  });
});
