import { existsSync, readdirSync } from 'node:fs';
import { cannotUse, targetOf } from '@orrery/postgres';
import {
  databaseSettings,
  databaseUrlsOf,
  type DatabaseUrls,
  Failure,
  processSettings,
  readSettings,
  setting,
  settingName,
  trustedProxies,
  type Environment,
  type Settings,
  type SettingsShape,
} from '@orrery/runtime';

/** The settings that every subgraph has. */
export const subgraphSettings = {
  ...processSettings,
  /** Fills a database that has no tables yet with sample data. `orrery up` turns it on for the demo. */
  ORRERY_DEMO_DATA: setting.toggle().default(false),
  /**
   * 32 characters or more, the same in every subgraph. Without it, deletions do not reach other services. `orrery up`
   * makes one.
   */
  ORRERY_SERVICE_SECRET: setting.secret().optional(),
  /** Where gateways are. Their `X-Forwarded-For` names the client, for the sign-in throttle. */
  ORRERY_TRUSTED_PROXIES: trustedProxies('loopback,uniquelocal'),
  /** Connections for requests. A process has up to five more, for jobs, checks and `LISTEN`. */
  ORRERY_DATABASE_POOL_SIZE: setting.integer(1).default(10),
  /** The wait for a connection. */
  ORRERY_DATABASE_POOL_TIMEOUT_MS: setting.integer(1).default(2000),
  /** For a request's statement. A transaction may be idle five times as long. Jobs get 60 s, and migrations have no limit. */
  ORRERY_DATABASE_STATEMENT_TIMEOUT_MS: setting.integer(1, 3_600_000).default(4000),
  /** Whether statements are prepared. Behind a pooler they never are. */
  ORRERY_DATABASE_PREPARED_STATEMENTS: setting.toggle().default(true),
  /** How long a starting service waits for its database. */
  ORRERY_DATABASE_START_TIMEOUT_MS: setting.integer(0).default(30_000),
  /** The deadline of a call to another subgraph. */
  ORRERY_SERVICE_TIMEOUT_MS: setting.integer(1).default(2000),
  /** How long events are kept, for subscribers that resume. */
  ORRERY_EVENT_RETENTION_S: setting.integer(1).default(7 * 24 * 3600),
};

export type SubgraphSettings = Settings<typeof subgraphSettings>;

export interface ServiceSettings<Shape extends SettingsShape> {
  readonly settings: SubgraphSettings & Settings<Shape>;
  /** Undefined for a service that has no database. */
  readonly databaseUrls: DatabaseUrls | undefined;
  /** The GraphQL URL of a service that this one calls. */
  readonly urlOf: (service: string) => string;
}

interface Needs<Shape> {
  readonly name: string;
  readonly directory: URL;
  readonly calls?: URL | undefined;
  readonly database?: boolean;
  readonly settings?: Shape;
  readonly references?: readonly { readonly lookUp: { readonly service: string } }[];
}

/** The services whose ids it stores, and those that it has a file for in `calls`. */
export function calledServices(service: Needs<unknown>): string[] {
  const { directory, calls = new URL('calls', directory), references = [] } = service;
  const files = existsSync(calls) ? readdirSync(calls) : [];
  return [
    ...references.map(({ lookUp }) => lookUp.service),
    ...files.flatMap((file) => /^([^.].*)\.graphql$/.exec(file)?.[1] ?? []),
  ];
}

/** Every secret that this project ships as an example starts with `local-`. */
function refuseLocalDefaults(
  { ORRERY_DEMO_DATA, ORRERY_SERVICE_SECRET: secret }: SubgraphSettings,
  password: string | undefined,
): void {
  const problems = [
    ORRERY_DEMO_DATA && 'ORRERY_DEMO_DATA must be off',
    (!secret || secret.startsWith('local-')) && 'ORRERY_SERVICE_SECRET must be a secret of your own',
    password?.startsWith('local-') && "the database's password must be one of your own",
  ].filter(Boolean);
  if (problems.length > 0) throw new Failure(`Wrong settings for production: ${problems.join('; ')}.`);
}

function passwordIn(service: string, url: string): string | undefined {
  try {
    return targetOf(url).password;
  } catch (error) {
    throw cannotUse(service, error);
  }
}

/** Reads the kit's settings, the service's own, and those that are named after services. */
export function readServiceSettings<Shape extends SettingsShape>(
  service: Needs<Shape>,
  env: Environment,
): ServiceSettings<Shape> {
  const owners = calledServices(service).map((name) => [
    settingName(name, 'URL'),
    setting.url('http', 'https'),
  ]);
  const hasDatabase = service.database !== false;
  const urls = { ...(hasDatabase && databaseSettings(service.name)), ...Object.fromEntries(owners) };
  // Read as one, so that one message names every wrong setting. The compiler cannot follow a spread of generics.
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion
  const settings = readSettings(
    { ...subgraphSettings, ...service.settings, ...urls },
    env,
  ) as SubgraphSettings & Settings<Shape> & Record<string, unknown>;
  const databaseUrls = hasDatabase ? databaseUrlsOf(service.name, settings) : undefined;
  if (settings.ORRERY_PRODUCTION && databaseUrls)
    refuseLocalDefaults(settings, passwordIn(service.name, databaseUrls.url));
  return {
    settings,
    databaseUrls,
    urlOf(other): string {
      // A call that is written by hand may name any service.
      const name = settingName(other, 'URL');
      const known = settings[name];
      return typeof known === 'string'
        ? known
        : String(readSettings({ [name]: setting.url('http', 'https') }, env)[name]);
    },
  };
}
