import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codesOf, graphqlClient, tempDir, transports } from '@orrery/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { composeIn, run } from './docker.ts';

const root = join(import.meta.dirname, '../..');
const services = ['auth', 'planets', 'satellites', 'articles', 'comments'];
const url = 'http://127.0.0.1:4000/graphql';
const client = graphqlClient(url);
const slow = 600_000;

const composing = composeIn(root, 'orrerytest');
const compose = composing(['docker-compose.yml']);
const idOf = async (service) => (await compose('ps', '-q', service)).trim();

const totals = () =>
  client
    .data('{ totals { users planets satellites articles comments } }')
    .then((data) => Object.values(data.totals), String);
const expectTotals = (expected) => expect.poll(totals, { timeout: 120_000, interval: 500 }).toEqual(expected);
const backups = await tempDir();
chmodSync(backups, 0o777);
afterAll(() => compose('down', '--volumes', '--remove-orphans'), slow);

describe('docker-compose.yml', { timeout: slow }, () => {
  beforeAll(() => compose('up', '--detach', '--build'), slow);

  test('a query crosses all five subgraphs', async () => {
    await expectTotals([2, 8, 14, 12, 8]);
    const query =
      '{ satellite(id: 8) { planet { name } articles { nodes { findComments { comments { author { name } } } } } } }';
    expect((await client.data(query)).satellite).toEqual({
      planet: { name: 'Saturn' },
      articles: { nodes: [{ findComments: { comments: [{ author: { name: 'John Doe' } }] } }] },
    });
  });

  test('the image serves the explorer and the REST routes', async () => {
    const responses = await Promise.all(
      ['/', '/explorer/graphql.worker.js', '/api/v1/articles'].map((path) => fetch(new URL(path, url))),
    );
    expect(responses.map(({ status }) => status)).toEqual([200, 200, 200]);
  });

  test('a subscription gets a write', async () => {
    using subscriber = transports.WebSocket(url, 'subscription { latestPlanet { name } }');
    await subscriber.ready;
    const create =
      'createPlanet(name: "Pluto", type: DWARF_PLANET, details: { meanRadius: 1188, mass: { number: 1.3, tenPower: 22 } }) { id }';
    await client.data(`mutation { ${create} }`, { token: await client.signIn('john_doe') });
    await expect
      .poll(() => subscriber.events.map(({ data }) => data))
      .toEqual([{ latestPlanet: { name: 'Pluto' } }]);
  });

  test('only the gateway is published, nothing runs as root or can write, and a service reaches only its own database', async () => {
    const containers = JSON.parse(
      await run(['docker', 'inspect', ...(await compose('ps', '-q')).trim().split('\n')]),
    );
    expect(
      containers.flatMap(({ NetworkSettings }) =>
        Object.values(NetworkSettings.Ports).flatMap((bound) => bound ?? []),
      ),
    ).toEqual([{ HostIp: '127.0.0.1', HostPort: '4000' }]);
    const ours = containers.filter(({ Config }) => !Config.Image.startsWith('postgres'));
    expect(ours.map(({ Config, HostConfig }) => [Config.User, HostConfig.ReadonlyRootfs])).toEqual(
      Array(7).fill(['1000:1000', true]),
    );
    const networksOf = (name) =>
      Object.keys(
        containers.find(({ Config }) => Config.Labels['com.docker.compose.service'] === name).NetworkSettings
          .Networks,
      );
    for (const name of ['gateway', ...services]) {
      const reached = services.filter((owner) =>
        networksOf(`${owner}-db`).some((network) => networksOf(name).includes(network)),
      );
      expect(reached).toEqual(name === 'gateway' ? [] : [name]);
    }
  });

  test('a stopped subgraph costs its own fields, and is rebuilt and replaced alone', async () => {
    const before = await Promise.all(['gateway', 'planets', 'satellites'].map(idOf));
    await compose('stop', 'satellites');
    const response = await client.request('{ planet(id: 3) { name satellites { name } } }');
    expect([response.data, codesOf(response)]).toEqual([
      { planet: { name: 'Earth', satellites: null } },
      ['SUBGRAPH_UNAVAILABLE at planet.satellites'],
    ]);

    await compose('up', '--detach', '--build', '--no-deps', '--force-recreate', 'satellites');
    await expectTotals([2, 9, 14, 12, 8]);
    const after = await Promise.all(['gateway', 'planets', 'satellites'].map(idOf));
    expect(after.map((id, index) => id === before[index])).toEqual([true, true, false]);
  });

  test('data is kept across down and up, and can be backed up', async () => {
    await compose('down');
    await compose('up', '--detach');
    await expectTotals([2, 9, 14, 12, 8]);
    await compose('build', 'tools');
    expect(
      await compose(
        'run',
        '--rm',
        '-T',
        '--volume',
        `${backups}:/backups`,
        'tools',
        'backup',
        '/backups/local.backup',
      ),
    ).toContain('Wrote');
    await compose('down', '--volumes');
  });
});

describe('docker-compose.production.yml', { timeout: slow }, () => {
  const files = ['docker-compose.yml', 'docker-compose.production.yml'];

  test('refuses the local secrets', async () => {
    const local = composing(files, { AUTH_DATABASE_PASSWORD: 'local-auth' });
    await expect(local('run', '--rm', '-T', 'auth-db')).rejects.toThrow(
      'The auth database needs a password of its own.',
    );
    await expect(local('run', '--rm', '-T', '--no-deps', 'auth')).rejects.toThrow(
      'Wrong settings for production',
    );
  });

  test('takes secrets from the environment or from files, and a backup from elsewhere', async () => {
    const secretFile = (name) => (
      writeFileSync(join(backups, name), `${name}, which is long enough to be a secret\n`),
      join(backups, name)
    );
    const production = composing(files, {
      ...Object.fromEntries(
        services.slice(1).map((name) => [`${name.toUpperCase()}_DATABASE_PASSWORD`, `p@ss/word%${name}`]),
      ),
      AUTH_DATABASE_PASSWORD_FILE: secretFile('auth-password'),
      ORRERY_SERVICE_SECRET_FILE: secretFile('service-secret'),
    });
    expect(await production('config')).not.toMatch(/ORRERY_DEMO_DATA: .on|: .?local-/);
    expect(
      await production(
        'run',
        '--rm',
        '-T',
        '--volume',
        `${backups}:/backups`,
        'tools',
        'restore',
        '/backups/local.backup',
      ),
    ).toContain('Restored comments, articles, satellites, planets, auth, registry');
    await production('up', '--detach');
    await expectTotals([2, 9, 14, 12, 8]);
    expect((await fetch(new URL('/', url))).status).toBe(404);
    expect(await production('run', '--rm', '-T', 'tools', 'history')).toMatch(
      /^Version 1: seed .*\n {2}Served by /,
    );
  });
});
