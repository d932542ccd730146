import { setting, settingName, type SettingsShape } from './settings.ts';

// Not `setting.url`: one for PostgreSQL may have several hosts, or a user and no host.
const url = setting
  .text()
  .regex(/^postgres(ql)?:\/\//i, 'must be a URL that starts with postgres:// or postgresql://');

/** A service's `<NAME>_DATABASE_URL` and `…_DIRECT_URL`, and `…_PASSWORD`, which needs no escaping and can come from a file. */
export function databaseSettings(service: string): SettingsShape {
  return {
    /** The service's database, as `psql` reads a URL. `orrery up` has an embedded one. Default: required. */
    [settingName(service, 'DATABASE_URL')]: url,
    /** The same database past a pooler, for migrations, backups and `LISTEN`. */
    [settingName(service, 'DATABASE_DIRECT_URL')]: url.optional(),
    /** Replaces the password in both URLs, and needs no escaping. */
    [settingName(service, 'DATABASE_PASSWORD')]: setting.text().optional(),
  };
}

export interface DatabaseUrls {
  readonly url: string;
  /** The same database with no pooler in between. */
  readonly directUrl: string | undefined;
}

export const withParameter = (given: string, pair: string): string =>
  `${given}${given.includes('?') ? '&' : '?'}${pair}`;

export function databaseUrlsOf(service: string, settings: Readonly<Record<string, unknown>>): DatabaseUrls {
  const [usual, direct, password] = ['URL', 'DIRECT_URL', 'PASSWORD'].map(
    (name) => settings[settingName(service, `DATABASE_${name}`)],
  );
  const withPassword = (given: string): string =>
    typeof password === 'string' ? withParameter(given, `password=${encodeURIComponent(password)}`) : given;
  // The schema is the service's, by whichever way it is reached.
  const schema = /[?&]((?:schema|currentSchema|search_path)=[^&]+)/.exec(String(usual))?.[1];
  const withSchema = (given: string): string => (schema ? withParameter(given, schema) : given);
  return {
    url: withPassword(String(usual)),
    directUrl: typeof direct === 'string' ? withPassword(withSchema(direct)) : undefined,
  };
}
