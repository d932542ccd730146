import { Failure } from '@orrery/runtime';

/* Providers, Prisma and JDBC put parameters in a URL that libpq does not have, or that do not work here. */

/** Without one of these, a connection could be less safe than was asked, or lead to other data. */
const mustNotBeLost =
  /ssl|tls|gssenc|cert|encrypt|channel.?binding|^require|^(host|port|user|dbname|hostaddr|service|role|db|database)$|schema|search.?path/i;

/** These look like such, and losing them weakens nothing. */
const harmless = /^(sslcompression|sslsni|sslidentity|sslaccept|sslkeylogfile|sslfactory|uselibpqcompat)$/;

const weakModes = ['disable', 'allow', 'prefer', 'require', 'no-verify'];

/** Puts libpq's parameter in the place of another tool's that means the same. */
export function translated(given: ReadonlyMap<string, string>): Map<string, string> {
  const parameters = new Map(given);
  const take = (name: string, isMeant: (value: string) => boolean = () => true): string | undefined => {
    const value = parameters.get(name);
    return value !== undefined && isMeant(value) && parameters.delete(name) ? value : undefined;
  };
  const schema = take('schema') ?? take('currentSchema') ?? take('search_path');
  if (schema) parameters.set('schema', schema);
  for (const name of ['db', 'database']) take(name, (value) => value === given.get('dbname'));
  if (take('requiressl') === '1' && !given.has('sslmode')) parameters.set('sslmode', 'require');
  const mode = parameters.get('sslmode') ?? 'prefer';
  if (take('sslaccept', (value) => value === 'strict') && mode !== 'disable' && weakModes.includes(mode))
    parameters.set('sslmode', 'verify-full');
  return parameters;
}

/** Throws unless the connection can do without a parameter. `problem` is what is wrong with it. */
export function requireDispensable(name: string, problem: string): void {
  // It may be the rest of a password, so the message does not quote it.
  if (!/^[\w.-]{1,60}$/.test(name))
    throw new Failure('one of its parameters is malformed; write a ? or & in a password as %3F or %26');
  if (mustNotBeLost.test(name) && !harmless.test(name)) throw new Failure(`${name} ${problem}`);
}
