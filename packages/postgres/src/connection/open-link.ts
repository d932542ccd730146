import type { ConnectionOptions } from 'node:tls';
import { codeOf, Failure, reasonOf } from '@orrery/runtime';
import pg from 'pg';
import { isFunctionDenied } from '../database-errors.ts';
import { columnTypes } from './column-types.ts';
import { isPermanent } from './permanent-errors.ts';
import type { Address, Target } from './target.ts';
import { requireChannelBinding, tlsAttempts } from './tls.ts';

/** A connection, and what was found at its other end. */
export interface Link {
  readonly client: pg.Client;
  readonly address: Address;
  readonly version: number;
  /** The `search_path` that the URL asks for. */
  readonly schema: string | undefined;
  readonly encoding: string;
  readonly isStandby: boolean;
  readonly isReadOnly: boolean;
  readonly isPooled: boolean;
  /** Whether the pooler may hand the session on, so that nothing lasts longer than a transaction. */
  readonly sharesSession: boolean;
}

export interface LinkOptions {
  readonly applicationName: string;
  /** For all the URL's hosts together, unless it has a `connect_timeout` for each. */
  readonly timeoutMs: number;
  /** The address to try first. */
  readonly lastGood?: Address | undefined;
}

/** Closes a connection without waiting for a server that may have stopped answering. */
export function closeLink({ client }: Pick<Link, 'client'>): Promise<void> {
  const cutOff = setTimeout(() => client.connection.stream.destroy(), 1000);
  return client.end().finally(() => clearTimeout(cutOff));
}

/** Runs statements that take no time, and cuts the connection if there is no answer. Gives the last one's first row. */
export async function askQuickly<Row extends pg.QueryResultRow>(
  client: pg.Client,
  statement: string,
  timeoutMs: number,
): Promise<Row | undefined> {
  using _ = setTimeout(
    () => client.connection.stream.destroy(new Error('The database does not answer')),
    timeoutMs,
  );
  return [await client.query<Row>(statement)].flat().at(-1)?.rows[0];
}

const isStandbySql = "coalesce(current_setting('in_hot_standby', true)::boolean, false)";
export const isReadOnlySql = `(${isStandbySql} or current_setting('default_transaction_read_only')::boolean)`;

const description = `
  select current_setting('server_version_num')::int / 10000 as version, current_setting('server_encoding') as encoding,
         ${isStandbySql} as "isStandby", ${isReadOnlySql} as "isReadOnly"`;

type Description = Pick<Link, 'version' | 'encoding' | 'isStandby' | 'isReadOnly'> & { pid?: number };

async function connectOnce(
  target: Target,
  address: Address,
  ssl: ConnectionOptions | false,
  { applicationName, timeoutMs }: LinkOptions,
): Promise<Link> {
  const config: pg.ClientConfig & { enableChannelBinding: boolean; sslnegotiation: string } = {
    ...address,
    user: target.user,
    password: target.password,
    database: target.dbname,
    options: target.options,
    application_name: target.application_name ?? applicationName,
    ssl,
    sslnegotiation: (ssl && target.sslnegotiation) || 'postgres',
    enableChannelBinding: target.channel_binding === 'require' || target.channel_binding === 'prefer',
    keepAlive: target.keepalives === '1',
    keepAliveInitialDelayMillis: (target.keepalives_idle ?? 10) * 1000,
    connectionTimeoutMillis: timeoutMs,
    types: columnTypes,
  };
  const client = new pg.Client(config);
  // Without a listener, a server restart would end the process. A statement under way fails by itself.
  let firstError: unknown;
  client.on('error', (error) => (firstError ??= error));
  if (target.channel_binding === 'require') requireChannelBinding(client);
  try {
    await client.connect();
    const describe = (more: string): Promise<Description | undefined> =>
      askQuickly<Description>(client, description + more, timeoutMs);
    const found = await describe(', pg_backend_pid() as pid').catch((error: unknown) =>
      isFunctionDenied(error) ? describe('') : Promise.reject(error),
    );
    if (!found) throw new Error('The server did not describe itself');
    // A pooler makes up the process id that it tells its client.
    const isPooled = target.pgbouncer === 'true' || found.pid !== Reflect.get(client, 'processID');
    return { ...found, client, address, schema: target.schema, isPooled, sharesSession: isPooled };
  } catch (error) {
    client.connection.stream.destroy();
    throw firstError instanceof Failure ? firstError : error;
  }
}

const hasNoTls = (error: unknown): boolean => reasonOf(error).includes('does not support SSL');

async function connectTo(target: Target, address: Address, options: LinkOptions): Promise<Link> {
  const [first = false, second] = tlsAttempts(target, address);
  return connectOnce(target, address, first, options).catch((error: unknown) => {
    // With and without TLS, a server may have other rules. A wrong password is wrong either way.
    if (second === undefined || !isPermanent(error) || codeOf(error) === '28P01') throw error;
    return connectOnce(target, address, second, options).catch((later: unknown) =>
      Promise.reject(hasNoTls(error) || codeOf(later) !== '28000' ? later : error),
    );
  });
}

/** For each `target_session_attrs`, the servers that are wanted, and whether another will do when none is up. */
const preferences: Record<Target['target_session_attrs'], readonly [(link: Link) => boolean, boolean]> = {
  any: [({ isReadOnly }) => !isReadOnly, true],
  'read-write': [({ isReadOnly }) => !isReadOnly, false],
  primary: [({ isStandby }) => !isStandby, false],
  'read-only': [({ isReadOnly }) => isReadOnly, false],
  standby: [({ isStandby }) => isStandby, false],
  'prefer-standby': [({ isStandby }) => isStandby, true],
};

/** Connects to the first of a URL's hosts that suits it. Unlike in libpq, `any` prefers one that can be written to. */
export async function openLink(target: Target, options: LinkOptions): Promise<Link> {
  const { target_session_attrs: wanted, connect_timeout: seconds } = target;
  const [suits, takesAnother] = preferences[wanted];
  const addresses = target.addresses.toSorted(
    (a, b) => Number(b === options.lastGood) - Number(a === options.lastGood),
  );
  const timeoutMs = seconds ? seconds * 1000 : options.timeoutMs / addresses.length;
  const errors: unknown[] = [];
  let another: Link | undefined;

  for (const address of addresses) {
    const link = await connectTo(target, address, { ...options, timeoutMs }).catch(
      (error: unknown) => void errors.push(error),
    );
    if (!link) continue;
    if (suits(link)) {
      if (another) void closeLink(another);
      return link;
    }
    if (takesAnother && !another) another = link;
    else void closeLink(link);
    errors.push(new Error(`no host is what target_session_attrs=${wanted} asks for`));
  }
  if (another) return another;
  throw errors.find(isPermanent) ?? errors.at(-1) ?? new Failure('it has no host');
}
