import { setTimeout as sleep } from 'node:timers/promises';
import { graphqlClient, startLoad, tempDir } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { tarball, userIn } from '../packaging/user.ts';
import { composeIn } from './docker.ts';

const { cwd, run, orrery, edit } = userIn(await tempDir());
const secrets = {
  ORRERY_SERVICE_SECRET: 's'.repeat(32),
  AUTH_DATABASE_PASSWORD: 'one',
  BOOKS_DATABASE_PASSWORD: 'two',
};
const compose = composeIn(cwd, 'shoptest')(['docker-compose.yml', 'docker-compose.production.yml'], secrets);
const client = graphqlClient('http://127.0.0.1:4200/graphql');
afterAll(() => compose('down', '--volumes', '--rmi', 'local'), 600_000);

test(
  "a new project's services run in production with no edit but the user's own",
  { timeout: 600_000 },
  async () => {
    await run('npm', 'install', '--offline', tarball).catch(() => run('npm', 'install', tarball));
    await orrery('init', '--no-install');
    edit('infra/docker-compose.yml', (text) => text.replace('127.0.0.1:4000:', '127.0.0.1:4200:'));
    edit('infra/settings.env', (text) => `${text}ORRERY_RATE_LIMIT=off\nORRERY_LOG_LEVEL=warn\n`);
    await orrery('new', 'books');
    await orrery('new', 'rates', '--no-database', '--outside');
    await compose('up', '--detach', '--build');

    await expect
      .poll(() => client.data('{ books { id } rate(id: 1) { id } }').catch(String))
      .toEqual({ books: [], rate: { id: '1' } });
    await compose(
      'run',
      '--rm',
      '-T',
      '-e',
      'ORRERY_ADMIN_PASSWORD=a long password',
      'tools',
      'admin',
      'create',
      '--username',
      'zoe',
      '--email',
      'zoe@example.com',
    );
    const token = await client.signIn('zoe', 'a long password');
    expect(
      await client.data('mutation { createBook(title: "Cosmos") { owner { username } } }', { token }),
    ).toEqual({ createBook: { owner: { username: 'zoe' } } });
  },
);

test(
  'under load, one subgraph is rebuilt and published, and the gateway is not touched',
  { timeout: 600_000 },
  async () => {
    const gateway = async () =>
      run(
        'docker',
        'inspect',
        '--format',
        '{{.Id}} {{.State.StartedAt}}',
        (await compose('ps', '-q', 'gateway')).trim(),
      );
    const before = await gateway();
    const load = startLoad(() =>
      sleep(20).then(() => client.request('{ books { title owner { username } } }')),
    );
    await load.progress(5);

    edit('services/rates/schema.graphql', (schema) =>
      schema.replace('title: String!', 'title: String!\n  note: String'),
    );
    edit('services/rates/src/source.ts', (source) => source.replace("id: '1',", "id: '1', note: 'New',"));
    await compose('up', '--detach', '--build', '--no-deps', 'rates');
    const publish = () =>
      compose('run', '--rm', '-T', '--no-deps', 'tools', 'publish', 'rates', '--served', '--wait').catch(
        String,
      );
    await expect
      .poll(publish, { timeout: 180_000 })
      .toMatch(/Published version 2.*\nEvery gateway serves it \(1\)/);
    await expect
      .poll(async () => (await client.request('{ rate(id: 1) { note } }')).data)
      .toEqual({ rate: { note: 'New' } });

    await load.progress(5);
    expect([await load.stop(), await gateway()]).toEqual([[], before]);
  },
);

test('the gateway restarts with that field while the registry is down', { timeout: 600_000 }, async () => {
  await compose('stop', 'registry');
  await compose('restart', 'gateway');
  await expect
    .poll(() => client.data('{ rate(id: 1) { note } }').catch(String))
    .toEqual({ rate: { note: 'New' } });
});
