import { hash, randomBytes } from 'node:crypto';
import { isSecret } from '@orrery/runtime';
import { ApiError, isAdmin, onDuplicate, parseInput, requireUser, type Caller } from '@orrery/subgraph';
import type { Context } from '../context.ts';
import type { Db } from '../generated/tables.ts';
import { tokenInput } from '../inputs.ts';
import type { RegistrySettings } from '../settings.ts';
import { insertToken, liveToken, markRevoked } from '../store/tokens.ts';

/** A token is 256 random bits, so a quick hash is as good as a slow one. */
const hashOf = (token: string): string => hash('sha256', token);

/** The names that the history gives to those who have no stored token. */
export const builtIn = {
  administrator: 'administrator',
  gateways: 'ORRERY_REGISTRY_GATEWAY_TOKEN',
  seed: 'registry',
};

export async function identify(
  token: string,
  { db, settings }: { db: Db; settings: RegistrySettings },
): Promise<Caller> {
  const holder = { signedIn: true, role: 'USER', sessionId: '', expiresAt: Date.now() + 60_000 } as const;
  if (isSecret(token, settings.ORRERY_REGISTRY_TOKEN))
    return { ...holder, id: builtIn.administrator, role: 'ADMIN' };
  if (isSecret(token, settings.ORRERY_REGISTRY_GATEWAY_TOKEN)) return { ...holder, id: builtIn.gateways };
  const stored = await liveToken(db, hashOf(token));
  if (!stored) return { signedIn: false, token: 'invalid' };
  return { ...holder, id: stored.name, scopes: stored.subgraph === null ? [] : [stored.subgraph] };
}

/** Gives the name of the caller's token. */
export function requirePublisher(caller: Caller, subgraph: string): string {
  const { id, scopes = [] } = requireUser(caller);
  if (isAdmin(caller) || scopes.includes(subgraph)) return id;
  const may = scopes.length > 0 ? `publish only ${scopes.join()}` : 'only read, and report usage';
  throw new ApiError('FORBIDDEN', `The token "${id}" may ${may}.`);
}

export async function createToken({ db }: Context, args: unknown): Promise<string> {
  const { name, subgraph = null } = parseInput(tokenInput, args);
  const taken = (): ApiError => new ApiError('CONFLICT', `There is already a token named "${name}".`);
  if (name === builtIn.administrator || name === builtIn.seed) throw taken();
  const token = `orrery_${randomBytes(32).toString('base64url')}`;
  await insertToken(db, { hash: hashOf(token), name, subgraph }).catch(
    onDuplicate({ tokens_name_unique: taken }),
  );
  return token;
}

export async function revokeToken({ db }: Context, args: unknown): Promise<boolean> {
  const { name } = parseInput(tokenInput, args);
  if (await markRevoked(db, name)) return true;
  throw new ApiError('NOT_FOUND', `There is no token named "${name}".`);
}
