import { existsSync } from 'node:fs';
import { Failure, type Environment } from '@orrery/runtime';
import { z } from 'zod';
import { requireDispensable, translated } from './foreign-parameters.ts';
import { parseUrl } from './parse-url.ts';

const oneOf = <const Choice extends string>(...choices: Choice[]): z.ZodType<Choice> =>
  z.enum(choices, `must be ${choices.join(' or ')}`);
const text = z.string().optional();
const seconds = z.string().regex(/^\d+$/, 'must be a number of seconds').transform(Number).optional();
const tlsVersion = oneOf('TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3').optional();

/** The parameters of libpq that work here. `ssl`, `no-verify` and `uselibpqcompat` are pg's, and `schema` and `pgbouncer` Prisma's. */
const supported = z.object({
  host: text,
  port: z
    .string()
    .regex(/^[\d,]*$/, 'must be a number, or one for each host')
    .default(''),
  dbname: text,
  user: text,
  password: text,
  options: text,
  schema: text,
  pgbouncer: oneOf('true', 'false').optional(),
  application_name: text,
  fallback_application_name: text,
  connect_timeout: seconds,
  client_encoding: z
    .string()
    .regex(/^(utf-?8|unicode|auto)$/i, 'must be UTF8')
    .optional(),
  keepalives: oneOf('0', '1').default('1'),
  keepalives_idle: seconds,
  gssencmode: oneOf('disable', 'prefer').optional(),
  load_balance_hosts: oneOf('disable').optional(),
  target_session_attrs: oneOf(
    'any',
    'read-write',
    'primary',
    'read-only',
    'standby',
    'prefer-standby',
  ).default('any'),
  channel_binding: oneOf('disable', 'prefer', 'require').optional(),
  ssl: oneOf('true', '1', 'false', '0', 'no-verify').optional(),
  uselibpqcompat: oneOf('true', 'false').optional(),
  sslmode: oneOf('disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify').optional(),
  sslnegotiation: oneOf('postgres', 'direct').optional(),
  sslcompression: oneOf('0').optional(),
  sslsni: oneOf('1').optional(),
  sslrootcert: text,
  sslcert: text,
  sslkey: text,
  sslpassword: text,
  sslcrl: text,
  ssl_min_protocol_version: tlsVersion,
  ssl_max_protocol_version: tlsVersion,
});

type Parameters = z.output<typeof supported> & {
  /** The names of those that have no effect here. */
  readonly ignored: readonly string[];
};

export interface Address {
  /** A name, an address, or the folder of a socket. */
  readonly host: string;
  readonly port: number;
}

/** What a database URL asks for. */
export interface Target extends Omit<Parameters, 'host' | 'port' | 'ssl' | 'sslmode'> {
  readonly addresses: readonly Address[];
  readonly sslmode: NonNullable<Parameters['sslmode']>;
}

/** As in libpq, these stand in for what the URL leaves out. */
const variables = {
  host: 'PGHOST',
  port: 'PGPORT',
  dbname: 'PGDATABASE',
  user: 'PGUSER',
  password: 'PGPASSWORD',
  options: 'PGOPTIONS',
  connect_timeout: 'PGCONNECT_TIMEOUT',
  target_session_attrs: 'PGTARGETSESSIONATTRS',
  channel_binding: 'PGCHANNELBINDING',
  gssencmode: 'PGGSSENCMODE',
  sslmode: 'PGSSLMODE',
  sslnegotiation: 'PGSSLNEGOTIATION',
  sslrootcert: 'PGSSLROOTCERT',
  sslcert: 'PGSSLCERT',
  sslkey: 'PGSSLKEY',
  sslcrl: 'PGSSLCRL',
};

const sslModes = {
  true: 'require',
  1: 'require',
  false: 'disable',
  0: 'disable',
  'no-verify': 'no-verify',
} as const;

function readParameters(url: string, env: Environment): Parameters {
  const given = translated(parseUrl(url));
  const defaults = Object.entries(variables)
    .filter(([name]) => name !== 'sslmode' || !given.has('ssl'))
    .map(([name, variable]): [string, string | undefined] => [name, env[variable] || undefined]);
  const all = new Map([...defaults, ...given]);
  const problems = [
    ...given
      .keys()
      .filter((name) => !Object.hasOwn(supported.shape, name))
      .map((name) => ({ name, problem: 'is not supported, and cannot safely be ignored' })),
    ...(supported.safeParse(Object.fromEntries(all)).error?.issues ?? []).map(({ path, message }) => ({
      name: path.join('.'),
      problem: message,
    })),
  ];
  for (const { name, problem } of problems) {
    requireDispensable(name, problem);
    all.delete(name);
  }
  return { ...supported.parse(Object.fromEntries(all)), ignored: problems.map(({ name }) => name) };
}

function defaultHost(port: number): string {
  return (
    ['/var/run/postgresql', '/tmp'].find((folder) => existsSync(`${folder}/.s.PGSQL.${port}`)) ?? 'localhost'
  );
}

function addressesOf({ host = '', port }: Parameters): Address[] {
  const [hosts, ports] = [host.split(','), port.split(',')];
  if (ports.length > 1 && ports.length !== hosts.length)
    throw new Failure(`it has ${ports.length} ports for ${hosts.length} hosts`);
  return hosts.map((name, index) => {
    const number = Number(ports[ports.length > 1 ? index : 0] || 5432);
    if (number < 1 || number > 65_535) throw new Failure('port must be from 1 to 65535');
    return { host: name || defaultHost(number), port: number };
  });
}

/** Reads a URL as psql would, or throws a `Failure` that names what cannot be done. */
export function targetOf(url: string, env: Environment = process.env): Target {
  const parameters = readParameters(url, env);
  const { ssl, sslrootcert, sslnegotiation, channel_binding: binding } = parameters;
  const mustVerify = sslrootcert === 'system' || sslnegotiation === 'direct';
  const standard = env.PGREQUIRESSL === '1' ? 'require' : 'prefer';
  const sslmode = parameters.sslmode ?? (ssl && sslModes[ssl]) ?? (mustVerify ? 'verify-full' : standard);
  if (sslrootcert === 'system' && sslmode !== 'verify-full' && sslmode !== 'require')
    throw new Failure(`sslrootcert=system needs sslmode=verify-full, not ${sslmode}`);
  if (sslnegotiation === 'direct' && ['disable', 'allow', 'prefer'].includes(sslmode))
    throw new Failure(`sslnegotiation=direct needs sslmode=require or stronger, not ${sslmode}`);
  if (binding === 'require' && sslmode === 'disable')
    throw new Failure('channel_binding=require needs TLS, which sslmode=disable turns off');
  return { ...parameters, sslmode, addresses: addressesOf(parameters) };
}

/** Whether it asks for a server that takes no writes, which only a backup can use. */
export const wantsStandby = ({ target_session_attrs: kind }: Target): boolean =>
  kind === 'read-only' || kind.endsWith('standby');
