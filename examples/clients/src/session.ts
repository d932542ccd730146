import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { print } from 'graphql';
import { RefreshDocument, SignInDocument, SignOutDocument } from './generated/operations.ts';
import { inMemory, sharedByTabs, type TokenStore } from './tokens.ts';

export interface Session {
  /** The Authorization header, with a token that is not about to expire. */
  authorization(this: void): Promise<string>;
  /** For when the server has turned the token down before its time. The next use then refreshes it. */
  distrust(this: void): Promise<unknown>;
  signOut(this: void): Promise<unknown>;
}

/** The server's error, with its code. UNAUTHENTICATED from a refresh means that the user has to sign in again. */
export class Refusal extends Error {
  readonly code: string;

  constructor({ message, extensions }: { message: string; extensions: { code: string } }) {
    super(message);
    this.code = extensions.code;
  }
}

async function send<Data, Variables>(
  url: string,
  document: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  const body = JSON.stringify({ query: print(document), variables });
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  });
  const { data, errors } = JSON.parse(await response.text());
  if (errors) throw new Refusal(errors[0]);
  return data;
}

/** For somebody who has not signed in. An empty header counts as none. */
export const visitor: Session = {
  authorization: async () => '',
  distrust: async () => {},
  signOut: async () => {},
};

const storeFor = (url: string): TokenStore => ('indexedDB' in globalThis ? sharedByTabs(url) : inMemory());

/** In a browser, the session that any tab of this site has started. */
export function currentSession(url: string, marginMs = 60_000, update = storeFor(url)): Session {
  return {
    async authorization() {
      const tokens = await update(async (old) => {
        if (!old || Date.parse(old.expiresAt) - Date.now() > marginMs) return old;
        return (await send(url, RefreshDocument, { refreshToken: old.refreshToken })).refreshSession;
      });
      if (!tokens) throw new Refusal({ message: 'Sign in first.', extensions: { code: 'UNAUTHENTICATED' } });
      return `Bearer ${tokens.token}`;
    },
    distrust: () => update(async (old) => old && { ...old, expiresAt: new Date(0).toISOString() }),
    signOut: () =>
      update(
        async (old) => void (old && (await send(url, SignOutDocument, { refreshToken: old.refreshToken }))),
      ),
  };
}

export async function signIn(
  url: string,
  username: string,
  password: string,
  marginMs?: number,
): Promise<Session> {
  const update = storeFor(url);
  await update(async () => (await send(url, SignInDocument, { username, password })).signIn);
  return currentSession(url, marginMs, update);
}
