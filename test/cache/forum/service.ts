import { readFileSync } from 'node:fs';
import { federation, startGatewayOver, startPlainSubgraph, startSubgraph } from '@orrery/testing';
import { sql } from 'kysely';
import { expect, vi } from 'vitest';
import { byId, defineService, isAnyOf, parseIntegerId } from '../../../packages/subgraph/src/index.ts';
import { ids, metric } from '../world.ts';

export const forumSdl = readFileSync(new URL('schema.graphql', import.meta.url), 'utf8');

export const first = async (db, statement) =>
  String(Object.values((await sql.raw<object>(statement).execute(db)).rows[0] ?? {})[0]);

class Post {
  due;
  get isOverdue() {
    return this.due !== null && new Date(this.due) < new Date();
  }
}

/** A service whose `value` fields run the test's own functions. */
export function forumWith({ values = {}, loaders = (_request, _post) => ({}), ...more }: any) {
  const run = (parent, { name }, context) => values[name](context, parent);
  return defineService<any, any, any>({
    name: 'forum',
    directory: new URL('.', import.meta.url),
    resolvers: {
      Query: {
        value: run,
        values: run,
        post: (_, { id }, context) => context.loaders.post.load(id),
        featured: (_, __, context) => context.loaders.post.load(values.featured()),
      },
      Post: { __resolveReference: ({ id }, context) => context.loaders.post.load(id), value: run },
    },
    createLoaders(request) {
      const fetchRows = async (keys) => {
        const rows = await request.db.selectFrom('posts').selectAll().where(isAnyOf('id', keys)).execute();
        return rows.map((row) => Object.assign(new Post(), row)) as any;
      };
      const post = byId(parseIntegerId, fetchRows, { key: 'posts.id' });
      return { post, ...loaders(request, post) };
    },
    cache: true,
    ...more,
  });
}

/** Somebody else's subgraph, whose list makes the gateway ask the forum for twenty entities. */
export const startIndex = () =>
  startPlainSubgraph(
    `${federation('@key')} type Query { index: [Post] } type Post @key(fields: "id") { id: ID! }`,
    {
      Query: { index: () => ids.map((id) => ({ id })) },
    },
  );

/** The forum behind a gateway that has begun to cache it. */
export async function startForum(service, env = {}, options = {}) {
  await using stack = new AsyncDisposableStack();
  const [forum, index] = [stack.use(await startSubgraph(service, options)), stack.use(await startIndex())];
  const gateway = stack.use(
    await startGatewayOver(
      { forum: { url: forum.url, sdl: forumSdl }, index },
      { ORRERY_EXPLORER: 'open', ...env },
    ),
  );
  /** What the waterfall says of the call to the forum. */
  async function cacheOf(query) {
    const traced: any = await gateway.request(query, { headers: { 'x-orrery-trace': '1' } });
    expect(traced.errors).toBeUndefined();
    return traced.extensions.trace.calls.at(-1).cache;
  }
  async function cached(query) {
    await vi.waitFor(async () => expect(await cacheOf(query)).toSatisfy(({ hits }) => hits > 0), 20_000);
    return gateway.data(query);
  }
  await cached('{ post(id: 1) { id } }');
  const count = (name, ...labels) =>
    metric(gateway, `orrery_cache_${name}_total`, 'subgraph="forum"', ...labels);
  return Object.assign(stack.move(), { forum, gateway, cacheOf, cached, count });
}
