import { text } from 'node:stream/consumers';
import { jwksPath, type PublicKeys } from '@orrery/runtime';
import { startHttpServer } from './http-server.ts';

/** Stands in for every other service: it publishes the signing keys, and has every entity unless told otherwise. */
export interface Neighbours extends AsyncDisposable {
  readonly url: string;
  /** Entities that do not exist, such as `Planet:9`. */
  readonly missing: Set<string>;
  isDown: boolean;
}

export async function startNeighbours(publicKeys: PublicKeys): Promise<Neighbours> {
  const state = { missing: new Set<string>(), isDown: false };
  const server = await startHttpServer(async (request, response) => {
    if (state.isDown) return response.writeHead(503).end();
    if (request.url === jwksPath) return response.end(JSON.stringify(publicKeys));
    // A feed with nothing to tell keeps its reader waiting.
    if (request.method === 'GET') return undefined;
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
    [Symbol.asyncDispose]: () => server[Symbol.asyncDispose](),
  });
}
