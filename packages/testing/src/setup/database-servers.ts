import { join } from 'node:path';
import { prepareEmbeddedPostgres } from '@orrery/postgres/embedded';
import { freePorts } from '../free-ports.ts';
import { tempDir } from '../temp-dir.ts';

const IMAGE = 'postgres:18-bookworm';

export interface DatabaseServer {
  superuserUrl: string;
  stop(): Promise<unknown>;
}

export interface DatabaseServers {
  description: string;
  /** Services with the same key share a server. */
  keyOf(service: string): string;
  start(key: string): Promise<DatabaseServer>;
}

const containers: DatabaseServers = {
  description: `Testcontainers, one ${IMAGE} per service`,
  keyOf: (service) => service,
  async start(service) {
    const { PostgreSqlContainer } = await import('@testcontainers/postgresql');
    const container = await new PostgreSqlContainer(IMAGE)
      .withLabels({ 'orrery.service': service })
      .withCommand(['postgres', '-c', 'fsync=off', '-c', 'max_connections=200'])
      .start()
      .catch((cause: unknown) => {
        const advice = 'ORRERY_TEST_DATABASE=embedded runs the tests without Docker.';
        throw new Error(`${IMAGE} did not start (${String(cause)}). ${advice}`, { cause });
      });
    return { superuserUrl: container.getConnectionUri(), stop: () => container.stop() };
  },
};

const embedded: DatabaseServers = {
  description: 'the embedded PostgreSQL',
  keyOf: () => 'shared',
  async start() {
    const postgres = await prepareEmbeddedPostgres({
      directory: join(await tempDir(), 'postgres'),
      port: await freePorts(),
      fallbackDirectory: process.env.ORRERY_FALLBACK_DIR,
      durable: false,
    });
    const postmaster = await postgres.spawn();
    await postmaster.ready;
    return { superuserUrl: postgres.superuserUrl, stop: () => postmaster.stop() };
  },
};

export async function chooseDatabaseServers(forced: string | undefined): Promise<DatabaseServers> {
  if (forced === 'embedded') return embedded;
  if (forced && forced !== 'testcontainers') {
    throw new Error(`ORRERY_TEST_DATABASE must be "testcontainers" or "embedded", not "${forced}".`);
  }
  if (await dockerAnswers()) return containers;
  if (forced) throw new Error('ORRERY_TEST_DATABASE is "testcontainers", but no Docker engine answers.');
  return { ...embedded, description: `${embedded.description} (no Docker engine answers)` };
}

async function dockerAnswers(): Promise<boolean> {
  // A project may have removed the library.
  return import('testcontainers')
    .then(({ getContainerRuntimeClient }) => getContainerRuntimeClient())
    .then(
      () => true,
      () => false,
    );
}
