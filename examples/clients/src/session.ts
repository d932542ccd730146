import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { print } from 'graphql';
import { RefreshDocument, SignInDocument } from './generated/operations.ts';

export interface Session {
  /** The Authorization header, with a token that is not about to expire. */
  authorization(this: void): Promise<string>;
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

export async function signIn(
  url: string,
  username: string,
  password: string,
  marginMs = 60_000,
): Promise<Session> {
  let tokens = (await send(url, SignInDocument, { username, password })).signIn;
  let refreshing: Promise<void> | undefined;

  async function refresh(refreshToken: string): Promise<void> {
    tokens = (await send(url, RefreshDocument, { refreshToken })).refreshSession;
  }

  return {
    async authorization() {
      if (tokens && Date.parse(tokens.expiresAt) - Date.now() < marginMs) {
        // A refresh token works once, and a second use ends the session. So requests share one refresh.
        await (refreshing ??= refresh(tokens.refreshToken).finally(() => (refreshing = undefined)));
      }
      return `Bearer ${tokens?.token}`;
    },
  };
}
