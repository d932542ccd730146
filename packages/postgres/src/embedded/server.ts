import { resolve } from 'node:path';
import { chooseAccount } from './account.ts';
import { prepareBinaries } from './binaries.ts';
import { type Cluster, clusterPath, prepareCluster, SUPERUSER } from './cluster.ts';
import { DEFAULT_FALLBACK_DIRECTORY } from './fallback-directory.ts';
import { prepareHome } from './home.ts';
import { HOST, type Postmaster, spawnPostmaster } from './postmaster.ts';
import { createServiceDatabases, serviceUrl } from './service-databases.ts';

export interface EmbeddedPostgresOptions {
  /** Made if it is missing. Its parent must exist, and the caller must be its only user. */
  directory: string;
  port: number;
  /** For root: where to keep what PostgreSQL's account cannot reach. Default: /var/lib/orrery. */
  fallbackDirectory?: string;
  /** False trades safety in a power cut for speed. Default: true. */
  durable?: boolean;
}

export interface EmbeddedPostgres {
  /** Where the data really is: `directory`, or a folder in the fallback directory. */
  location: string;
  superuserUrl: string;
  serviceUrl(service: string): string;
  /** Starts the server. Call it again after the server has ended. */
  spawn(): Promise<Postmaster>;
  /** Needs a running server. */
  createServiceDatabases(services: string[]): Promise<void>;
}

/** Creates or checks a PostgreSQL cluster that listens on loopback only and asks for passwords. */
export async function prepareEmbeddedPostgres(options: EmbeddedPostgresOptions): Promise<EmbeddedPostgres> {
  const { port, durable = true } = options;
  const directory = resolve(options.directory);
  const fallback = resolve(options.fallbackDirectory || DEFAULT_FALLBACK_DIRECTORY);

  const account = await chooseAccount(clusterPath(directory));
  const binaries = await prepareBinaries(account, fallback);
  const home = await prepareHome(directory, account, fallback);
  const cluster: Cluster = { home, account, binaries, durable };
  const superuserUrl = `postgres://${SUPERUSER}:${await prepareCluster(cluster)}@${HOST}:${port}/postgres`;

  return {
    location: home,
    superuserUrl,
    serviceUrl: (service) => serviceUrl(superuserUrl, service),
    spawn: () => spawnPostmaster(cluster, port),
    createServiceDatabases: (services) => createServiceDatabases(superuserUrl, services),
  };
}
