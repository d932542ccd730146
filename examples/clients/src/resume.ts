import { createClient, type Client } from 'graphql-ws';
import { Refusal, type Session } from './session.ts';

function isWorthResuming(reason: unknown): boolean {
  if (reason instanceof Refusal) return reason.code !== 'UNAUTHENTICATED';
  // An array is the server's errors. Anything else is a connection that was lost.
  return !Array.isArray(reason) || reason[0]?.extensions?.reason === 'TOKEN_EXPIRED';
}

/** A graphql-ws client whose subscriptions go on from their last event after a lost connection or an expired token. */
export function resumingClient(url: string, session: Session): Client {
  const client = createClient({
    url: url.replace(/^http/, 'ws'),
    connectionParams: async () => ({ authorization: await session.authorization() }),
    retryAttempts: 0,
  });

  const subscribe: Client['subscribe'] = (payload, sink) => {
    const startedAt = Date.now();
    let lastEventId: unknown;
    let isFirstTry = true;
    // Until an event has come there is no id, and the time says where to start.
    const extensions = {
      ...payload.extensions,
      get lastEventId() {
        return lastEventId;
      },
      get sinceMs() {
        return isFirstTry ? 0 : Date.now() - startedAt;
      },
    };
    let timer: ReturnType<typeof setTimeout> | undefined;
    const open = (): (() => void) =>
      client.subscribe<never, never>(
        { ...payload, extensions },
        {
          next(result) {
            lastEventId = Object(result.extensions).eventId;
            sink.next(result);
          },
          error(reason) {
            isFirstTry = false;
            if (Array.isArray(reason) && isWorthResuming(reason)) void session.distrust();
            if (isWorthResuming(reason))
              timer = setTimeout(() => (close = open()), 500 + Math.random() * 1000);
            else sink.error(reason);
          },
          complete: () => sink.complete(),
        },
      );
    let close = open();
    return () => {
      clearTimeout(timer);
      close();
    };
  };

  return { ...client, subscribe };
}
