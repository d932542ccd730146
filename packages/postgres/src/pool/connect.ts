import {
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type Driver,
  type QueryCompiler,
} from 'kysely';
import { serverAt, type Server } from '../connection/server.ts';
import { createPool, type PoolOptions } from './pool.ts';
import { PooledConnection, type ConnectionOptions, type Loan } from './pooled-connection.ts';
import { statementNames } from './statement-names.ts';
import type { TracedQuery } from './statement-origins.ts';

export interface ConnectOptions extends Omit<PoolOptions, 'server'> {
  readonly service: string;
  readonly url: string;
  /** The same database with no pooler in between, or one in session mode. */
  readonly directUrl?: string | undefined;
  /** Whether to name statements, so that a connection parses each once. They never are behind a pooler. */
  readonly prepareStatements?: boolean;
  readonly onOutage?: ConnectionOptions['onOutage'];
  readonly onEvents?: ConnectionOptions['onEvents'];
  readonly around?: ConnectionOptions['around'];
}

export function openPool(options: ConnectOptions, server: Server): ConnectionOptions {
  const pool = createPool({ ...options, server });
  return { ...options, pool, server, nameOf: statementNames(options.prepareStatements ? 200 : 0) };
}

/** Every request has a Kysely of its own. They can share this, since compiling is synchronous. */
const plainCompiler = new PostgresQueryCompiler();
const compiler: QueryCompiler = {
  compileQuery: (node, id): TracedQuery => ({ ...plainCompiler.compileQuery(node, id), origin: new Error() }),
};

export function kyselyOver<Tables>(options: ConnectionOptions, loan?: Loan): Kysely<Tables> {
  const driver: Driver = {
    init: async () => {},
    acquireConnection: async () => new PooledConnection(options, loan),
    beginTransaction: (connection: PooledConnection, settings) =>
      connection.around(() => connection.begin(settings)),
    commitTransaction: (connection: PooledConnection) => connection.around(() => connection.end('commit')),
    rollbackTransaction: (connection: PooledConnection) =>
      connection.around(() => connection.end('rollback')),
    releaseConnection: async (connection: PooledConnection) => connection.around(() => connection.release()),
    destroy: async () => (loan ? undefined : options.pool.end()),
  };
  return new Kysely<Tables>({
    dialect: {
      createDriver: () => driver,
      createAdapter: () => new PostgresAdapter(),
      createQueryCompiler: () => compiler,
      createIntrospector: (db) => new PostgresIntrospector(db),
    },
  });
}

/** The way to a database for what needs a session of its own, if there is such a way. */
export function directServer({
  service,
  url,
  directUrl,
}: Pick<ConnectOptions, 'service' | 'url' | 'directUrl'>): Server {
  return serverAt(service, directUrl ?? url, { keepsSessions: directUrl !== undefined });
}

/** A pool with one user, such as the migrations or a command. It takes the direct URL if there is one. */
export function connect<Tables>(options: ConnectOptions): Kysely<Tables> {
  return kyselyOver(openPool(options, directServer(options)));
}
