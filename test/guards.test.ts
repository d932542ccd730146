import { randomUUID } from 'node:crypto';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codesOf, graphqlClient, startGraph, type GraphqlResponse } from '@orrery/testing';
import { parse, visit } from 'graphql';
import { afterAll, describe, expect, test } from 'vitest';
import { callers, table, unpublishedStates, type Caller, type Row } from './guards/table.ts';
import { createAccount, createWorld } from './guards/world.ts';

const graph = await startGraph({ env: { ORRERY_RATE_LIMIT: 'off' } });
afterAll(graph.stop);
const gateway = graphqlClient(graph.url);
const { subgraphs } = await graph.status();

const firstAdmin = await gateway.signIn('john_doe');
const [other, owner, admin] = await Promise.all([
  createAccount(gateway),
  createAccount(gateway),
  createAccount(gateway, firstAdmin),
]);
const tokens = { anonymous: undefined, other: other.token, owner: owner.token, admin: admin.token };
const sharedWorld = createWorld(gateway, owner, admin);

type Route = 'gateway' | 'subgraph' | '_entities';

const clientFor = (route: Route, service: string) =>
  route === 'gateway' ? gateway : graphqlClient(subgraphs[service].url);

const entityQuery = (type: string, id: string, selection: string) =>
  `_entities(representations: [{ __typename: "${type}", id: "${id}" }]) { ... on ${type} { ${selection} } }`;

/** The mutations and guarded fields, as `Type.field`, of the services that keep no table of their own. */
function fieldsThatNeedARow() {
  const fields: string[] = [];
  for (const service of globSync(join(import.meta.dirname, '../services/*'))) {
    if (existsSync(join(service, 'test/guards.test.ts'))) continue;
    let type = '';
    visit(parse(readFileSync(join(service, 'schema.graphql'), 'utf8')), {
      enter(node) {
        if ('fields' in node && 'name' in node) type = node.name.value;
      },
      FieldDefinition({ name, directives = [] }) {
        const isGuarded = directives.some((each) => ['signedIn', 'admin', 'owner'].includes(each.name.value));
        if (isGuarded || type === 'Mutation') fields.push(`${type}.${name.value}`);
      },
    });
  }
  return fields;
}

async function byCaller<Result>(ask: (caller: Caller) => Promise<Result>) {
  const results: Partial<Record<Caller, Result>> = {};
  for (const caller of callers) results[caller] = await ask(caller);
  return results;
}

/** A refusal counts only if it comes alone and with no value. */
function outcomeOf(response: GraphqlResponse, value: unknown) {
  if (!response.errors) return value || value === 0 || value === false ? 'allowed' : 'hidden';
  return response.errors.length === 1 && value === null
    ? response.errors[0].extensions.code
    : JSON.stringify(response);
}

async function stageFor({ spendsAccounts }: Row, caller: Caller) {
  if (!spendsAccounts) return { world: sharedWorld, token: tokens[caller] };
  const world = createWorld(gateway, await createAccount(gateway), admin);
  if (caller === 'anonymous') return { world };
  if (caller === 'owner') return { world, token: world.owner.token };
  return { world, token: (await createAccount(gateway, caller === 'admin' ? firstAdmin : undefined)).token };
}

async function attempt(row: Row, route: Route, caller: Caller) {
  const { world, token } = await stageFor(row, caller);
  const { request } = clientFor(route, row.service);
  const [type, name] = row.field.split('.');
  const selection = `value: ${name} ${(await row.rest?.(world)) ?? ''}`;

  if (row.id) {
    const id = await row.id(world);
    const lookUp =
      route === '_entities'
        ? entityQuery(type, id, selection)
        : `${type.toLowerCase()}(id: "${id}") { ${selection} }`;
    const response = await request(`{ found: ${lookUp} }`, { token });
    return outcomeOf(response, [response.data?.found].flat()[0]?.value);
  }

  const before = type === 'Mutation' && row.outcomes[caller] !== 'allowed' && (await world.snapshot());
  const response = await request(`${type.toLowerCase()} { ${selection} }`, { token });
  if (before) expect(await world.snapshot(), `after refusing ${caller}`).toEqual(before);
  return outcomeOf(response, response.data?.value);
}

describe('the table', () => {
  const covered = table.filter(({ note }) => !note).map(({ field }) => field);

  test('has a row for each mutation and each guarded field', () => {
    expect(new Set(covered)).toEqual(new Set(fieldsThatNeedARow()));
  });

  for (const row of table) {
    const routes: Route[] = row.id ? ['gateway', 'subgraph', '_entities'] : ['gateway', 'subgraph'];
    test.for(routes)(`${row.field}${row.note ? ` (${row.note})` : ''} through %s`, async (route) => {
      expect(await byCaller((caller) => attempt(row, route, caller))).toEqual(row.outcomes);
    });
  }
});

describe.for(Object.entries(unpublishedStates))('%s', ([, state]) => {
  /** An article with an author, a word, a tag and subjects that no other has. */
  async function lonelyArticle() {
    const author = await createAccount(gateway);
    const world = createWorld(gateway, author, admin);
    const [planet, satellite, word] = [await world.planet(), await world.satellite(), randomUUID()];
    const { createArticle } = await gateway.data(
      `mutation { createArticle(input: { headline: "${word}", content: "Content", tags: ["${word}"], planetIds: [${planet}], satelliteIds: [${satellite}], ${state} }) { id } }`,
      { token: author.token },
    );
    return { id: createArticle.id, author, planet, satellite, word, as: { ...tokens, owner: author.token } };
  }

  describe.for<Route>(['gateway', 'subgraph'])('through %s', (route) => {
    const { request, data } = clientFor(route, 'articles');
    const page = 'articles { id } pagination { total }';
    const connection = 'nodes { id } totalCount';

    test('is in no public list or count, for anyone, until it is published', async () => {
      const total = async (token?: string) =>
        (await data('{ totals { articles } }', { token })).totals.articles;
      const totalBefore = await total();
      const { id, author, planet, satellite, word, as } = await lonelyArticle();
      const filters = [`search: "${word}"`, `tags: ["${word}"]`, `authorId: "${author.id}"`];
      const parents = Object.entries({ Planet: planet, Satellite: satellite, User: author.id });
      const lists = [
        ...filters.map((filter) => `findArticles(filter: { ${filter} }) { ${page} }`),
        ...filters.map((filter) => `articles(filter: { ${filter} }) { ${connection} }`),
        ...parents.map(([type, key]) =>
          route === 'gateway'
            ? `${type.toLowerCase()}(id: "${key}") { articles { ${connection} } }`
            : entityQuery(type, key, `articles { ${connection} }`),
        ),
      ];

      async function expectListed(times: number) {
        for (const token of Object.values(as)) {
          for (const list of lists) {
            const text = JSON.stringify(await data(`{ ${list} }`, { token }));
            expect(text.split(id), list).toHaveLength(times + 1);
            expect(text, list).toMatch(new RegExp(`"total(Count)?":${times}}`));
          }
          const { tags } = await data('{ tags { name } }', { token });
          expect(tags.filter(({ name }) => name === word)).toHaveLength(times);
          expect(await total(token)).toBe(totalBefore + times);
        }
      }

      await expectListed(0);
      await data(`mutation { publishArticle(id: "${id}") { id } }`, { token: author.token });
      await expectListed(1);
    });

    test('is listed by `unpublished` for its author, and for an admin who names the author', async () => {
      const { id, author, word, as } = await lonelyArticle();
      const listedBy = (filter: string) =>
        byCaller(async (caller) => {
          const args = `(filter: { unpublished: true, ${filter} })`;
          const response = await request(
            `{ findArticles${args} { ${page} } articles${args} { ${connection} } }`,
            { token: as[caller] },
          );
          return response.errors ? codesOf(response).toSorted() : response.data;
        });
      const listing = (nodes: object[]) => ({
        findArticles: { articles: nodes, pagination: { total: nodes.length } },
        articles: { nodes, totalCount: nodes.length },
      });
      const expected = {
        anonymous: ['UNAUTHENTICATED at articles', 'UNAUTHENTICATED at findArticles'],
        other: listing([]),
        owner: listing([{ id }]),
      };

      expect(await listedBy(`search: "${word}"`)).toEqual({ ...expected, admin: listing([]) });
      expect(await listedBy(`authorId: "${author.id}"`)).toEqual({ ...expected, admin: listing([{ id }]) });
    });
  });
});
