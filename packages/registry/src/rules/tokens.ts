import { hash, randomBytes } from 'node:crypto';
import { isSecret } from '@orrery/runtime';
import { ApiError, isAdmin, parseInput, requireUser, type Caller } from '@orrery/subgraph';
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
  const { name, subgraph, client } = stored;
  return { ...holder, id: name, scopes: subgraph === null ? [] : [subgraph], claims: { client } };
}

function clientOf(caller: Caller): string | undefined {
  const client = caller.signedIn && caller.claims?.client;
  return typeof client === 'string' ? client : undefined;
}

function notAllowed(caller: Caller, http?: { status: number }): ApiError {
  const { id, scopes = [] } = requireUser(caller);
  const client = clientOf(caller);
  const may = client
    ? `only publish the documents of ${client}`
    : scopes.length > 0
      ? `publish only ${scopes.join()}`
      : 'only read, and report usage';
  return new ApiError('FORBIDDEN', `The token "${id}" may ${may}.`, { http });
}

/** A client's token is in an app's pipeline, and may do nothing but publish that client's documents. */
export function requireReader(caller: Caller, http?: { status: number }): void {
  if (clientOf(caller)) throw notAllowed(caller, http);
}

/** Gives the name of the caller's token. */
export function requireReleaser(caller: Caller, client: string): string {
  if (isAdmin(caller) || clientOf(caller) === client) return requireUser(caller).id;
  throw notAllowed(caller);
}

/** Gives the name of the caller's token. */
export function requirePublisher(caller: Caller, subgraph: string): string {
  const { id, scopes = [] } = requireUser(caller);
  if (isAdmin(caller) || scopes.includes(subgraph)) return id;
  throw notAllowed(caller);
}

export async function createToken({ db }: Context, args: unknown): Promise<string> {
  const { name, subgraph, client } = parseInput(tokenInput, args);
  const taken = (): ApiError => new ApiError('CONFLICT', `There is already a token named "${name}".`);
  if (name === builtIn.administrator || name === builtIn.seed) throw taken();
  const token = `orrery_${randomBytes(32).toString('base64url')}`;
  if (await insertToken(db, { hash: hashOf(token), name, subgraph, client })) return token;
  throw taken();
}

export async function revokeToken({ db }: Context, args: unknown): Promise<boolean> {
  const { name } = parseInput(tokenInput, args);
  if (await markRevoked(db, name)) return true;
  throw new ApiError('NOT_FOUND', `There is no token named "${name}".`);
}
