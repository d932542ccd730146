import { EventEmitter, once } from 'node:events';
import { text } from 'node:stream/consumers';
import { jwksPath, type PublicKeys } from '@orrery/runtime';
import type { ServiceQuery } from '@orrery/subgraph';
import { startHttpServer } from './http-server.ts';
import { responseOf, type StandIn } from './stand-in.ts';

/** Stands in for every other service: it publishes the signing keys, and has every entity unless told otherwise. */
export interface Neighbours extends AsyncDisposable {
  readonly url: string;
  /** Entities that do not exist, such as `User:9`. */
  readonly missing: Set<string>;
  isDown: boolean;
  /** Answers one of the service's calls from now on. Gives the variables of each time that it is made. */
  answer<Result, Variables>(
    this: void,
    call: ServiceQuery<Result, Variables>,
    standIn: StandIn<Result, Variables>,
  ): Variables[];
  /** Takes an entity away and tells the feed's readers, as its owner would have at that time. */
  delete(this: void, entity: string, id: string | number, at?: Date): void;
}

export async function startNeighbours(publicKeys: PublicKeys): Promise<Neighbours> {
  const state = { missing: new Set<string>(), isDown: false };
  const events: { type: string; id: string; at: string }[] = [];
  const standIns = new Map<string, StandIn<unknown, never>>();
  const feed = new EventEmitter().setMaxListeners(0);

  async function feedPage(query: URLSearchParams): Promise<object> {
    const after = Number(query.get('after'));
    // A feed with nothing to tell keeps its reader waiting.
    if (after >= events.length && query.get('wait') !== 'false') await once(feed, 'event');
    return { status: 'ok', events: events.slice(after), cursor: String(events.length), isLast: true };
  }

  function lookUp(query: string, { keys }: { keys?: { __typename: string; id: string }[] } = {}): object {
    if (!keys || !query.includes('_entities'))
      throw new Error(`Nothing stands in for "${query}". Use neighbours.answer`);
    return {
      _entities: keys.map(({ __typename, id }) => (state.missing.has(`${__typename}:${id}`) ? null : { id })),
    };
  }

  const server = await startHttpServer(async (request, response) => {
    if (state.isDown) return response.writeHead(503).end();
    if (request.url === jwksPath) return response.end(JSON.stringify(publicKeys));
    if (request.method === 'GET')
      return response.end(JSON.stringify(await feedPage(new URLSearchParams(request.url?.split('?')[1]))));
    const { query, variables }: { query: string; variables: never } = JSON.parse(await text(request));
    const standIn = standIns.get(query) ?? ((given) => lookUp(query, given));
    return response.end(JSON.stringify(await responseOf(() => standIn(variables, request))));
  });
  return Object.assign(state, {
    url: `${server.origin}/graphql`,
    answer<Result, Variables>(
      { query }: ServiceQuery<Result, Variables>,
      standIn: StandIn<Result, Variables>,
    ): Variables[] {
      const made: Variables[] = [];
      standIns.set(
        query,
        (variables: Variables, request) => (made.push(variables), standIn(variables, request)),
      );
      return made;
    },
    delete(entity: string, id: string | number, at = new Date()): void {
      state.missing.add(`${entity}:${id}`);
      events.push({ type: `${entity}.deleted`, id: String(id), at: at.toISOString() });
      feed.emit('event');
    },
    [Symbol.asyncDispose]: () => server[Symbol.asyncDispose](),
  });
}
