import type { AuthConfig, AuthHookContext, AuthUser } from '@orrery/subgraph';
import type { Account } from '../models.ts';
import { withTimeout } from './with-timeout.ts';

const reserved = new Set(
  'iss sub aud exp nbf iat jti sid role demotions project_roles scope scp user_scope'.split(' '),
);

/** Every request carries the token, and servers limit their headers. */
const mostBytes = 2048;

export const isProjectRole = ({ roles = {} }: AuthConfig, role: string): boolean =>
  Object.hasOwn(roles, role) && role !== 'USER' && role !== 'ADMIN';

/** What a hook sees of an account. A stored role that the project no longer defines counts for nothing. */
export function shownTo(config: AuthConfig, account: Account): AuthUser {
  const { id, username, name, email, emailVerified, role, projectRoles } = account;
  return {
    id,
    username,
    name,
    email,
    emailVerified,
    role,
    projectRoles: projectRoles.filter((each) => isProjectRole(config, each)),
  };
}

/** `user_scope` is what is left of `scope` after a demotion. */
export function roleClaims(config: AuthConfig, account: Account): object {
  const { role, projectRoles } = shownTo(config, account);
  const scopeOf = (...held: string[]): string | undefined =>
    [...new Set(held.flatMap((each) => config.roles?.[each]?.scopes ?? []))].join(' ') || undefined;
  const [scope, ofUser] = [scopeOf('USER', role, ...projectRoles), scopeOf('USER')];
  return {
    project_roles: projectRoles.length > 0 ? projectRoles : undefined,
    scope,
    user_scope: role === 'ADMIN' || projectRoles.length > 0 ? ofUser : undefined,
  };
}

export async function ownClaims(
  config: AuthConfig,
  account: Account,
  context: AuthHookContext,
): Promise<object> {
  const { claims: hook } = config;
  const claims = {
    ...(hook && (await withTimeout('claims', () => hook(shownTo(config, account), context)))),
  };
  const taken = Object.keys(claims).find((name) => reserved.has(name));
  if (taken) throw new Error(`The hook claims gave "${taken}", which is auth's own`);
  if (Buffer.byteLength(JSON.stringify(claims)) > mostBytes)
    throw new Error(`The hook claims gave over ${mostBytes} bytes`);
  return claims;
}
