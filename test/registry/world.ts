import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  createDatabase,
  federation,
  graphqlClient,
  runCli,
  startHttpServer,
  startProcess,
  tempDir,
} from '@orrery/testing';
import { startRegistry } from '../../packages/registry/src/index.ts';

export const adminToken = 'the-administrator';

export const shelf = `${federation('@key')}
directive @signedIn on FIELD_DEFINITION
directive @admin on FIELD_DEFINITION
type Query { books(genre: Genre, filter: Filter, limit: Int): [Book!] }
input Filter { title: String genres: [Genre!] }
enum Genre { FICTION POETRY DRAMA ESSAY }
type Book @key(fields: "id") { id: ID! title: String pages: Int genre: Genre price: Int @signedIn }`;

export const reviews = `${federation('@key', '@override')}type Book @key(fields: "id") { id: ID! stars: Int }`;

/** A registry in this process. Give it another's `databaseUrl` to make a replica. */
export async function registryOn({ databaseUrl, env = {}, seed }: any = {}) {
  databaseUrl ??= (await createDatabase('registry')).url;
  const settings = {
    REGISTRY_DATABASE_URL: databaseUrl,
    ORRERY_REGISTRY_TOKEN: adminToken,
    ORRERY_PORT: '0',
    ORRERY_LOG_LEVEL: 'error',
    ORRERY_SHUTDOWN_DELAY_MS: '0',
  };
  const running = await startRegistry(
    new URL('../../packages/registry/', import.meta.url),
    { ...settings, ...env },
    seed,
  );
  const { origin } = new URL(running.url);
  const client = graphqlClient(running.url);
  const access = (token = adminToken) => ({ ORRERY_REGISTRY_URL: origin, ORRERY_REGISTRY_TOKEN: token });
  const ask = (query, variables?, token = env.ORRERY_REGISTRY_TOKEN ?? adminToken) =>
    client.request(query, { variables, token });
  return {
    origin,
    databaseUrl,
    access,
    ask,
    [Symbol.asyncDispose]: () => running[Symbol.asyncDispose](),
    orrery: (args, token?) => runCli(args, { env: access(token) }),
    /** The outcome, or the error's message. */
    async publish(subgraph, sdl, { url = `http://${subgraph}/graphql`, token, ...options }: any = {}) {
      const { data, errors } = await ask(
        'mutation ($subgraph: String!, $sdl: String, $url: String, $options: Options!) { publish(subgraph: $subgraph, sdl: $sdl, url: $url, options: $options) { status version report } }',
        { subgraph, sdl, url, options: { ask: false, ...options } },
        token,
      );
      return data?.publish ?? errors[0].message;
    },
    supergraph: async () => (await ask('{ graph { supergraph } }')).data.graph?.supergraph,
  };
}

export async function startFollower(registry, env = {}) {
  const gateway = await startProcess(['gateway', '--supergraph', `${registry.origin}/supergraph`], {
    env: { ORRERY_REGISTRY_TOKEN: adminToken, ORRERY_RATE_LIMIT: 'off', ...env },
  });
  return { ...gateway, ...graphqlClient(gateway.url), [Symbol.asyncDispose]: gateway.stop };
}

/** A subgraph that only tells its schema, which a test can change as a deploy would. */
export async function serving(sdl) {
  const state = { sdl };
  const server = await startHttpServer((_, response) =>
    response.end(JSON.stringify({ data: { _service: { sdl: state.sdl } } })),
  );
  return Object.assign(state, server, { url: `${server.origin}/graphql` });
}

export async function fileWith(text, name = 'schema.graphql') {
  const file = join(await tempDir(), name);
  writeFileSync(file, text);
  return file;
}
