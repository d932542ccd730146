import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client';
import { codesOf, graphqlClient, startGraph } from '@orrery/testing';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createApolloClient } from '../src/apollo.ts';
import {
  FeedDocument,
  MeDocument,
  NewCommentsDocument,
  RetitleDocument,
  SkyDocument,
} from '../src/generated/operations.ts';
import { resumingClient } from '../src/resume.ts';
import { Refusal, signIn, visitor } from '../src/session.ts';
import { createUrqlClient } from '../src/urql.ts';

// Tokens are short, so that every test also goes through refreshes.
const graph = await startGraph({
  env: { ORRERY_ACCESS_TOKEN_TTL_S: '6', ORRERY_RATE_LIMIT: 'off', ORRERY_LOG_LEVEL: 'warn' },
});
afterAll(graph.stop);
const session = await signIn(graph.url, 'john_doe', 'password', 3000);
const plain = graphqlClient(graph.url);
const [{ id: articleId }] = (await plain.data('{ articles(first: 1) { nodes { id } } }')).articles.nodes;
const { adminUrl } = (await graph.status()).gateway;

async function comment(content) {
  const mutation = `mutation { createComment(input: { id: "${crypto.randomUUID()}", articleId: "${articleId}", content: "${content}" }) { id } }`;
  await expect
    .poll(async () =>
      codesOf(await plain.request(mutation, { headers: { authorization: await session.authorization() } })),
    )
    .toEqual([]);
}
const subscribed = () =>
  expect
    .poll(async () => (await fetch(`${adminUrl}/metrics`)).text())
    .toMatch(/orrery_subscriptions\{side="client".*\} 1/);

async function tokenExpires() {
  const authorization = await session.authorization();
  await expect
    .poll(async () => codesOf(await plain.request('{ me { id } }', { headers: { authorization } })), {
      interval: 250,
    })
    .toEqual(['UNAUTHENTICATED at me']);
}

test.each([
  ['urql', (next) => createUrqlClient(graph.url, session).query(SkyDocument, {}).subscribe(next)],
  [
    'Apollo Client',
    (next) => createApolloClient(graph.url, session).watchQuery({ query: SkyDocument }).subscribe(next),
  ],
])('with @defer, %s has the planets while satellites is still working', async (_, watch) => {
  const satellites = Number((await graph.status()).subgraphs.satellites.pid);
  using cleanUp = new DisposableStack();
  process.kill(satellites, 'SIGSTOP');
  cleanUp.defer(() => process.kill(satellites, 'SIGCONT'));
  let earth;
  cleanUp.adopt(
    watch(({ data }) => (earth = data?.planets[2])),
    (watching) => watching.unsubscribe(),
  );
  await expect.poll(() => earth?.name).toBe('Earth');
  expect(earth.satellites).toBeUndefined();
  process.kill(satellites, 'SIGCONT');
  await expect.poll(() => earth.satellites).toMatchObject([{ name: 'Moon' }]);
});

describe('urql', () => {
  const urql = createUrqlClient(graph.url, session);

  test('it queries, pages and writes', async () => {
    const first = (await urql.query(FeedDocument, {})).data.articles;
    const second = (await urql.query(FeedDocument, { after: first.pageInfo.endCursor })).data.articles;
    expect(new Set([...first.edges, ...second.edges].map(({ node }) => node.id)).size).toBe(10);
    expect(
      (await urql.mutation(RetitleDocument, { id: articleId, headline: 'By urql' })).data.updateArticle
        .headline,
    ).toBe('By urql');
    expect((await urql.query(FeedDocument, {})).data.articles.edges[0].node.headline).toBe('By urql');
  });

  test('it subscribes over server-sent events', async () => {
    const events = [];
    const { unsubscribe } = urql
      .subscription(NewCommentsDocument, { articleId })
      .subscribe(({ data }) => events.push(data?.commentAdded));
    onTestFinished(unsubscribe);
    await subscribed();
    await comment('Seen by urql');
    await expect
      .poll(() => events[0])
      .toMatchObject({ content: 'Seen by urql', author: { name: 'John Doe' } });
  });
});

describe('Apollo Client', () => {
  const apollo = createApolloClient(graph.url, session);

  test('Relay pages join in the normalised cache, and a mutation updates them with no new query', async () => {
    const feed = apollo.watchQuery({ query: FeedDocument });
    const watching = feed.subscribe(() => {});
    onTestFinished(() => watching.unsubscribe());
    const articles = () => feed.getCurrentResult().data?.articles;
    await expect.poll(() => articles()?.edges.length).toBe(5);
    for (const count of [10, 12]) {
      await feed.fetchMore({ variables: { after: articles().pageInfo.endCursor } });
      await expect.poll(() => articles()?.edges.length).toBe(count);
    }
    expect(articles().pageInfo.hasNextPage).toBe(false);

    await apollo.mutate({ mutation: RetitleDocument, variables: { id: articleId, headline: 'By Apollo' } });
    expect(apollo.readQuery({ query: FeedDocument }).articles.edges[0].node).toMatchObject({
      headline: 'By Apollo',
      subjects: [{ name: 'Neptune' }, {}],
    });
  });

  test('a plain HttpLink subscribes too, and hears why it cannot', async () => {
    const client = new ApolloClient({ link: new HttpLink({ uri: graph.url }), cache: new InMemoryCache() });
    const seen = [];
    const follow = (headers) =>
      client
        .subscribe({
          query: NewCommentsDocument,
          variables: { articleId },
          context: { headers, queryDeduplication: false },
        })
        .subscribe((result) => seen.push(result));
    const subscription = follow({});
    onTestFinished(() => subscription.unsubscribe());
    await subscribed();
    await comment('Seen in parts');
    await expect
      .poll(() => seen[0]?.data.commentAdded)
      .toMatchObject({ content: 'Seen in parts', author: { name: 'John Doe' } });
    follow({ 'last-event-id': 'unheard-of' });
    await expect.poll(() => seen[1]?.error.errors[0].extensions.reason).toBe('EVENT_ID_UNKNOWN');
  });

  test('a query is registered once, and then goes as a GET of its hash', async () => {
    const fetched = vi.spyOn(globalThis, 'fetch');
    onTestFinished(() => fetched.mockRestore());
    for (let n = 0; n < 2; n++) await apollo.query({ query: MeDocument, fetchPolicy: 'network-only' });
    const requests = fetched.mock.calls
      .filter(([, { body }]) => !body?.includes('Refresh'))
      .map(([url, { method }]) => `${method} ${url.includes('sha256Hash')}`);
    expect(requests).toEqual(['GET true', 'POST false', 'GET true']);
  });

  test('requests after the token has expired share one refresh', async () => {
    await tokenExpires();
    const results = await Promise.all(
      [1, 2, 3].map(() =>
        apollo.query({
          query: MeDocument,
          fetchPolicy: 'network-only',
          context: { queryDeduplication: false },
        }),
      ),
    );
    expect(results.map(({ data }) => data.me.name)).toEqual(Array(3).fill('John Doe'));
  });

  test('a subscription misses nothing when its token expires or the gateway is killed', async () => {
    const contents = [];
    const subscription = apollo
      .subscribe({ query: NewCommentsDocument, variables: { articleId } })
      .subscribe(({ data }) => contents.push(data.commentAdded.content));
    onTestFinished(() => subscription.unsubscribe());
    const killGateway = async () => process.kill(Number((await graph.status()).gateway.pid), 'SIGKILL');
    await subscribed();
    await killGateway();
    await comment('first');
    await expect.poll(() => contents).toEqual(['first']);
    await tokenExpires();
    await comment('after the expiry');
    await killGateway();
    await comment('after the kill');
    await expect.poll(() => contents).toEqual(['first', 'after the expiry', 'after the kill']);
  });

  test('a subscription ends with the reason when its session has', async () => {
    const ended = {
      authorization: () =>
        Promise.reject(new Refusal({ message: 'Ended', extensions: { code: 'UNAUTHENTICATED' } })),
    };
    const subscription = resumingClient(graph.url, ended);
    const reason = await new Promise((error) =>
      subscription.subscribe(
        { query: 'subscription { latestPlanet { id } }' },
        { next: error, error, complete: () => {} },
      ),
    );
    expect(reason).toMatchObject({ code: 'UNAUTHENTICATED' });
  });
});

test("the guide's snippets are this code", () => {
  const folder = join(import.meta.dirname, '../src');
  const sources = globSync('*.{ts,graphql}', { cwd: folder }).map((file) =>
    readFileSync(join(folder, file), 'utf8'),
  );
  const guide = readFileSync(join(folder, '../../../docs/clients/apollo-client-and-urql.md'), 'utf8');
  const snippets = Array.from(guide.matchAll(/```(?:ts|graphql)\n([^]*?)```/g), ([, snippet]) => snippet);
  expect(snippets).toHaveLength(6);
  expect(snippets.filter((snippet) => !sources.some((source) => source.includes(snippet)))).toEqual([]);
});

test('a subscription ends when its session is ended elsewhere, and a sign-out forgets the tokens', async () => {
  const [mine, other] = [
    await signIn(graph.url, 'jane_doe', 'password', 0),
    await signIn(graph.url, 'jane_doe', 'password', 0),
  ];
  const client = resumingClient(graph.url, mine);
  const ending = new Promise((error) =>
    client.subscribe(
      { query: 'subscription { latestPlanet { id } }' },
      { next: error, error, complete: () => {} },
    ),
  );
  await new Promise((resolve) => client.on('connected', resolve));
  await graphqlClient(graph.url).data('mutation { endOtherSessions }', {
    headers: { authorization: await other.authorization() },
  });
  expect(await ending).toMatchObject({ code: 'UNAUTHENTICATED' });
  await other.signOut();
  await expect(other.authorization()).rejects.toThrow('Sign in first.');
});

test('a visitor reads what is public, and is refused the rest', async () => {
  const { data } = await createApolloClient(graph.url, visitor).query({ query: FeedDocument });
  expect(data.articles.edges).toHaveLength(5);
  const { error } = await createUrqlClient(graph.url, visitor).query(MeDocument, {});
  expect(error.graphQLErrors[0].extensions.code).toBe('UNAUTHENTICATED');
});
