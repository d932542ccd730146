import { codeOf, settingName, type Environment, type SettingsShape } from '@orrery/runtime';
import { startService, type ServiceDefinition } from '@orrery/subgraph';
import { calledServices } from '@orrery/subgraph/settings';
import {
  clientOver,
  graphqlClient,
  type GraphqlClient,
  type GraphqlResponse,
  type RequestOptions,
} from './client.ts';
import { createDatabase } from './database.ts';
import { captureLog, type LogCapture } from './log-capture.ts';
import { startNeighbours, type Neighbours } from './neighbours.ts';
import { runSql, type Row } from './run-sql.ts';
import { createTokenIssuer, type TokenIssuer } from './tokens.ts';
import { verifyingCache } from './verify-cache.ts';

export interface SubgraphOptions {
  /** Settings. The defaults load the demo data. */
  env?: Environment;
  /** Default: a new database, dropped at the end. Pass another subgraph's to make a replica of it. */
  databaseUrl?: string;
}

export interface TestSubgraph extends GraphqlClient, AsyncDisposable {
  readonly url: string;
  /** Empty for a service that has no database. */
  readonly databaseUrl: string;
  readonly neighbours: Neighbours;
  readonly log: LogCapture['lines'];
  /** A new user whose token this subgraph accepts. */
  readonly user: TokenIssuer['user'];
  /** Asks for entities as the gateway does: by id, or by an object with the key and what `@requires` names. */
  entities(
    this: void,
    type: string,
    ids: readonly unknown[],
    selection: string,
    options?: RequestOptions,
  ): Promise<GraphqlResponse>;
  /** The SQL that requests ran during an action. */
  statementsOf(this: void, action: () => Promise<unknown>): Promise<string[]>;
  /** It runs again after a deadlock, as a truncate of several tables can have with the service's background work. */
  sql(this: void, statement: string, values?: unknown[]): Promise<Row[]>;
  stop(this: void): Promise<void>;
}

export const testServiceSecret = 'a service secret that is for tests only';

const deadlock = '40P01';

/** Runs one service in this process, on a real socket and a real database, with the other services stood in for. */
export async function startSubgraph<Tables, Loaders, State, Shape extends SettingsShape>(
  service: ServiceDefinition<Tables, Loaders, State, Shape>,
  options: SubgraphOptions = {},
): Promise<TestSubgraph> {
  await using stack = new AsyncDisposableStack();
  const databaseUrl =
    service.database === false
      ? ''
      : (options.databaseUrl ?? stack.adopt(await createDatabase(service.name), (own) => own.drop()).url);
  const issuer = await createTokenIssuer();
  const neighbours = stack.use(await startNeighbours(issuer.publicKeys));
  const others = ['auth', ...calledServices(service)];
  const env = {
    ORRERY_PORT: '0',
    ORRERY_DEMO_DATA: 'on',
    ORRERY_LOG_LEVEL: 'trace',
    ORRERY_SHUTDOWN_DELAY_MS: '0',
    ORRERY_SERVICE_SECRET: testServiceSecret,
    [settingName(service.name, 'DATABASE_URL')]: databaseUrl,
    ...Object.fromEntries(others.map((name) => [settingName(name, 'URL'), neighbours.url])),
    ...options.env,
  };
  const log = captureLog();
  const { url } = stack.use(await startService(service, env, log));
  const { request } = graphqlClient(url);
  const isVerified =
    service.cache && Number(options.env?.ORRERY_CACHE_VERIFY ?? process.env.ORRERY_CACHE_VERIFY) > 0;
  const client = clientOver(isVerified ? verifyingCache(url, request) : request);
  const running = stack.move();

  return {
    ...client,
    url,
    databaseUrl,
    neighbours,
    log: log.lines,
    user: issuer.user,
    entities: (type, ids, selection, given) =>
      client.request(
        `query ($keys: [_Any!]!) { _entities(representations: $keys) { ... on ${type} { ${selection} } } }`,
        {
          ...given,
          variables: {
            keys: ids.map((id) => ({ __typename: type, ...(typeof id === 'object' && id ? id : { id }) })),
          },
        },
      ),
    async statementsOf(action): Promise<string[]> {
      const start = log.lines.length;
      await action();
      const statements: string[] = [];
      for (const { sql, repeatedSql, background } of log.lines.slice(start)) {
        if (background) continue;
        if (typeof sql === 'string') statements.push(sql);
        // On a busy machine any read can seem slow, and be cancelled to make way for others.
        if (typeof repeatedSql === 'string') statements.splice(statements.lastIndexOf(repeatedSql), 1);
      }
      return statements.filter((sql) => !sql.includes('orrery_changes_'));
    },
    async sql(statement, values): Promise<Row[]> {
      if (!databaseUrl) throw new Error(`${service.name} has no database`);
      const run = (): Promise<Row[]> => runSql(databaseUrl, statement, values);
      return run().catch((error: unknown) => (codeOf(error) === deadlock ? run() : Promise.reject(error)));
    },
    stop: () => running.disposeAsync(),
    [Symbol.asyncDispose]: () => running.disposeAsync(),
  };
}
