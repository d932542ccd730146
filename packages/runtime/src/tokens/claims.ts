import { z } from 'zod';

export type Claims = Readonly<Record<string, unknown>>;

/** Dots lead into nested claims, and may also be part of a name, as of a URL. */
export function claimAt(claims: unknown, path: string): unknown {
  if (typeof claims !== 'object' || claims === null) return undefined;
  if (Object.hasOwn(claims, path)) return Reflect.get(claims, path);
  return Object.entries(claims)
    .filter(([name]) => path.startsWith(`${name}.`))
    .map(([name, inner]) => claimAt(inner, path.slice(name.length + 1)))
    .find((found) => found !== undefined);
}

/** Providers write scopes as a list, or as one text with spaces. Any other value grants none. */
const scopeList = z
  .union([z.array(z.string()), z.string().transform((text) => text.split(/\s+/).filter(Boolean))])
  .catch([]);

export function scopesOf(claims: Claims, furtherClaims: readonly string[] = []): string[] {
  return ['scope', 'scp', ...furtherClaims].flatMap((path) => scopeList.parse(claimAt(claims, path)));
}

/** Whether a claim is a value, or lists it. */
export function hasClaim(claims: Claims, path: string, value: string): boolean {
  const all: unknown[] = [claimAt(claims, path)].flat();
  return all.some(
    (each) =>
      each === value || (['number', 'boolean'].includes(typeof each) && JSON.stringify(each) === value),
  );
}

/** Why a token is no access token. Nothing marks an ID token for every provider, so each sign is somebody's. */
export function whyNoAccessToken(claims: Claims, type = ''): string | undefined {
  const has = (...names: string[]): string | undefined => names.find((name) => name in claims);
  // Cognito's, and Keycloak's.
  if (has('token_use') && /^(id|refresh)/i.test(String(claims.token_use)))
    return 'its "token_use" claim says so';
  if (/^(id|refresh|offline|logout)$/i.test(String(claims.typ))) return 'its "typ" claim says so';
  if (/^(application\/)?(id.?token|logout)/i.test(type)) return 'its "typ" header says so';
  if (/^(application\/)?at\+jwt$/i.test(type) || claims.token_use === 'access' || claims.typ === 'Bearer')
    return undefined;
  // B2C copies the nonce into access tokens.
  const ofIdToken = has('at_hash', 'c_hash', 's_hash') ?? (!has('scope', 'scp', 'client_id') && has('nonce'));
  if (ofIdToken) return `it has the claim "${ofIdToken}"`;
  return has('tid') && has('ver') && has('name', 'preferred_username') && !has('scp', 'azp', 'appid')
    ? 'it is of Entra, and names neither a scope nor a client'
    : undefined;
}
