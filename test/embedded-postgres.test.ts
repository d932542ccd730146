import { spawn } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type EmbeddedPostgres,
  type Postmaster,
  prepareEmbeddedPostgres,
  stopOrphanedPostgres,
} from '@orrery/postgres/embedded';
import { freePorts, runSql, tempDir } from '@orrery/testing';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { isAlive, isRoot } from './cli/processes.ts';

async function prepare(directory: string) {
  const fallbackDirectory = process.env.ORRERY_FALLBACK_DIR;
  return prepareEmbeddedPostgres({ directory, port: await freePorts(), fallbackDirectory, durable: false });
}

async function start(postgres: EmbeddedPostgres) {
  const postmaster = await postgres.spawn();
  await postmaster.ready;
  return postmaster;
}

async function selectOne(url: string | URL, query: string) {
  return (await runSql(String(url), query))[0];
}

describe('the embedded PostgreSQL', () => {
  let directory: string;
  let postgres: EmbeddedPostgres;
  let postmaster: Postmaster;

  beforeAll(async () => {
    directory = join(await tempDir(), 'postgres');
    mkdirSync(join(directory, 'initdb-interrupted', 'base'), { recursive: true });
    chmodSync(directory, 0o711);
    writeFileSync(join(directory, 'password'), 'half', { mode: 0o600 });
    postgres = await prepare(directory);
    postmaster = await start(postgres);
    await postgres.createServiceDatabases(['planets', 'star-charts']);
  });
  afterAll(() => postmaster?.stop());

  test('starts afresh after an interrupted initdb', () => {
    expect(readdirSync(directory).toSorted()).toEqual(['cluster', 'password', 'postgres.log']);
  });

  test('is UTF-8, and listens on loopback only', async () => {
    const query = `select lower('ÉΩ'), current_setting('listen_addresses') as tcp,
      current_setting('unix_socket_directories') as sockets, current_setting('max_connections') as connections`;
    expect(await selectOne(postgres.superuserUrl, query)).toEqual({
      lower: 'éω',
      tcp: '127.0.0.1',
      sockets: '',
      connections: '200',
    });
  });

  test('asks for the password', async () => {
    const url = Object.assign(new URL(postgres.superuserUrl), { password: 'wrong' });
    await expect(selectOne(url, 'select 1')).rejects.toThrow('password authentication failed');
  });

  test('lets a role into its own database and no other', async () => {
    const own = postgres.serviceUrl('star-charts');
    expect(await selectOne(own, 'select current_database()')).toEqual({
      current_database: 'orrery_star_charts',
    });
    for (const other of ['orrery_planets', 'postgres', 'template1']) {
      await expect(selectOne(new URL(other, own), 'select 1')).rejects.toThrow(
        `permission denied for database "${other}"`,
      );
    }
  });

  test('does not take the server of a directory for an orphan of its copy', async () => {
    const copy = await tempDir();
    cpSync(join(directory, 'cluster/postmaster.pid'), join(copy, 'cluster/postmaster.pid'));
    expect(await stopOrphanedPostgres(copy)).toBe(false);
    expect(isAlive(postmaster.pid)).toBe(true);
  });

  test('starts over a stale pid file, and spares the process that now has that pid', async () => {
    await postmaster.stop();
    const { uid, gid } = statSync(join(directory, 'cluster'));
    const bystander = spawn('sleep', ['120'], { uid, gid, cwd: '/' });
    onTestFinished(() => void bystander.kill());
    writeFileSync(join(directory, 'cluster/postmaster.pid'), `${bystander.pid}\n${directory}/cluster\n`);

    postmaster = await start(postgres);
    expect(await selectOne(postgres.serviceUrl('planets'), 'select 1 as one')).toEqual({ one: 1 });
    expect(isAlive(bystander.pid)).toBe(true);
  });

  test('refuses a cluster of another major version', async () => {
    await postmaster.stop();
    writeFileSync(join(directory, 'cluster/PG_VERSION'), '19\n');
    await expect(prepare(directory)).rejects.toThrow('was made by PostgreSQL 19, and this Orrery has 18.');
  });
});

test.runIf(isRoot)(
  'under a folder that only root can enter, the data goes to the fallback directory',
  async () => {
    const closed = await tempDir();
    chmodSync(closed, 0o700);
    const directory = join(closed, 'postgres');
    const postgres = await prepare(directory);
    const postmaster = await start(postgres);
    onTestFinished(() => postmaster.stop());

    expect(postgres.location).toContain(process.env.ORRERY_FALLBACK_DIR);
    expect(realpathSync(directory)).toBe(postgres.location);
    expect(statSync(closed).mode & 0o777).toBe(0o700);
    expect((await prepare(directory)).location).toBe(postgres.location);

    const copy = join(await tempDir(), 'copy');
    cpSync(closed, copy, { recursive: true });
    await expect(stopOrphanedPostgres(join(copy, 'postgres'))).rejects.toThrow(
      `which belongs to ${directory}.`,
    );
  },
);
