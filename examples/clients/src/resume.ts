import { createClient, type Client } from 'graphql-ws';
import type { Session } from './session.ts';

function isWorthResuming(reason: unknown): boolean {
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
    let lastEventId: unknown;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const open = (): (() => void) =>
      client.subscribe<never, never>(
        { ...payload, extensions: { ...payload.extensions, lastEventId } },
        {
          next(result) {
            lastEventId = Object(result.extensions).eventId;
            sink.next(result);
          },
          error(reason) {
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
