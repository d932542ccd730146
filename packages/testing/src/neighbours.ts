import { EventEmitter, once } from 'node:events';
import { text } from 'node:stream/consumers';
import { jwksPath, type PublicKeys } from '@orrery/runtime';
import { startHttpServer } from './http-server.ts';

/** Stands in for every other service: it publishes the signing keys, and has every entity unless told otherwise. */
export interface Neighbours extends AsyncDisposable {
  readonly url: string;
  /** Entities that do not exist, such as `User:9`. */
  readonly missing: Set<string>;
  isDown: boolean;
  /** Takes an entity away and tells the feed's readers, as its owner would have at that time. */
  delete(this: void, entity: string, id: string | number, at?: Date): void;
}

export async function startNeighbours(publicKeys: PublicKeys): Promise<Neighbours> {
  const state = { missing: new Set<string>(), isDown: false };
  const events: { type: string; id: string; at: string }[] = [];
  const feed = new EventEmitter().setMaxListeners(0);

  async function feedPage(query: URLSearchParams): Promise<object> {
    const after = Number(query.get('after'));
    // A feed with nothing to tell keeps its reader waiting.
    if (after >= events.length && query.get('wait') !== 'false') await once(feed, 'event');
    return { status: 'ok', events: events.slice(after), cursor: String(events.length), isLast: true };
  }

  const server = await startHttpServer(async (request, response) => {
    if (state.isDown) return response.writeHead(503).end();
    if (request.url === jwksPath) return response.end(JSON.stringify(publicKeys));
    if (request.method === 'GET')
      return response.end(JSON.stringify(await feedPage(new URLSearchParams(request.url?.split('?')[1]))));
    const { variables }: { variables: { keys: { __typename: string; id: string }[] } } = JSON.parse(
      await text(request),
    );
    const _entities = variables.keys.map(({ __typename, id }) =>
      state.missing.has(`${__typename}:${id}`) ? null : { id },
    );
    return response.end(JSON.stringify({ data: { _entities } }));
  });
  return Object.assign(state, {
    url: `${server.origin}/graphql`,
    delete(entity: string, id: string | number, at = new Date()): void {
      state.missing.add(`${entity}:${id}`);
      events.push({ type: `${entity}.deleted`, id: String(id), at: at.toISOString() });
      feed.emit('event');
    },
    [Symbol.asyncDispose]: () => server[Symbol.asyncDispose](),
  });
}
