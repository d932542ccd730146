import { graphqlClient, tempDir } from '@orrery/testing';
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
afterAll(() => compose('down', '--volumes', '--rmi', 'local'), 600_000);

test(
  "a new project's services run in production with no edit but the user's own",
  { timeout: 600_000 },
  async () => {
    await run('npm', 'install', '--offline', tarball).catch(() => run('npm', 'install', tarball));
    await orrery('init', '--no-install');
    edit('infra/docker-compose.yml', (text) => text.replace('127.0.0.1:4000:', '127.0.0.1:4200:'));
    await orrery('new', 'books');
    await orrery('new', 'rates', '--no-database', '--outside');
    await compose('up', '--detach', '--build');

    const client = graphqlClient('http://127.0.0.1:4200/graphql');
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
