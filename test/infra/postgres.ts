import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePorts, runSql } from '@orrery/testing';
import { vi } from 'vitest';
import { ownFolder, run, startServer } from './programs.ts';

async function serve(folder) {
  const port = await freePorts();
  const args = ['postgres', '-D', 'data', '-p', String(port), '-k', folder, '-c', 'fsync=off'];
  const server = await startServer(folder, port, args, 'SIGQUIT');
  const sql = (statement, database = 'postgres') =>
    runSql(`postgres://postgres@/${database}?host=${folder}&port=${port}`, statement);
  await vi.waitFor(() => sql('select'), 30_000);
  return {
    ...server,
    folder,
    sql,
    /** Gives a service a role, with the password `secret`, and a database. */
    async add(name) {
      await sql(`create role ${name} login password 'secret'`);
      await sql(`create database ${name} owner ${name}`);
    },
    /** A standby of this server, which follows it until it is cut off or promoted. */
    async standby() {
      const other = await ownFolder();
      run(
        other,
        'pg_basebackup',
        '-D',
        'data',
        '-R',
        '-c',
        'fast',
        '-N',
        '-h',
        folder,
        '-p',
        String(port),
        '-U',
        'postgres',
      );
      return serve(other);
    },
  };
}

/** The system's own PostgreSQL. `prepare` may add files to its folder, and gives more lines for its settings and its rules. */
export async function startPostgres(prepare = () => ({})) {
  const folder = await ownFolder();
  run(folder, 'initdb', '-D', 'data', '-N', '-U', 'postgres', '-E', 'UTF8', '--locale=C', '--auth=trust');
  const { settings = '', rules = 'host all all 127.0.0.1/32 scram-sha-256' } = prepare(folder);
  appendFileSync(join(folder, 'data/postgresql.conf'), settings);
  writeFileSync(
    join(folder, 'data/pg_hba.conf'),
    `local all all trust\nlocal replication all trust\n${rules}\n`,
  );
  return serve(folder);
}

export async function startPgBouncer(postgres, mode, roles) {
  const [folder, port] = [await ownFolder(), await freePorts()];
  writeFileSync(join(folder, 'users'), roles.map((role) => `"${role}" "secret"\n`).join(''));
  writeFileSync(
    join(folder, 'pgbouncer.ini'),
    `[databases]\n* = host=127.0.0.1 port=${postgres.port}\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${port}
unix_socket_dir =\nauth_type = scram-sha-256\nauth_file = users\npool_mode = ${mode}\ndefault_pool_size = ${mode === 'session' ? 20 : 4}
server_round_robin = 1\n`,
  );
  return startServer(folder, port, ['pgbouncer', 'pgbouncer.ini']);
}

export const urlOf = (name, { port }, query = '') =>
  `postgres://${name}:secret@127.0.0.1:${port}/${name}${query}`;
