import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { inspect } from 'node:util';
import { federation, startHttpServer, tempDir } from '@orrery/testing';
import { parse } from 'graphql';
import { expect, test } from 'vitest';
import { apiOf } from '../src/check/baseline.ts';
import { baselineOf, checkSupergraph, readBaseline } from '../src/check/index.ts';
import { composeSupergraph } from '../src/index.ts';

const head = `${federation('@key', '@override', '@authenticated', '@requiresScopes', '@shareable', '@external', '@requires', '@interfaceObject')}
directive @signedIn on FIELD_DEFINITION
directive @admin on FIELD_DEFINITION | OBJECT
directive @owner(orAdmin: Boolean! = true) on FIELD_DEFINITION\n`;
const book = (fields) => `${head}type Book @key(fields: "id") { id: ID! ${fields} }`;
const graphOf = ({ shelf = 'title: String', reviews = 'stars: Int', more = '', moreReviews = '' }) =>
  Object.entries({
    shelf: `${book(shelf)} type Query { books: [Book] } ${more}`,
    reviews: `${book(reviews)} ${moreReviews}`,
  }).map(([name, sdl]) => ({ name, routingUrl: `http://${name}`, schema: { sdl } }));

async function check(before, after, options = {}) {
  return (
    await checkSupergraph(graphOf(after), baselineOf(await composeSupergraph(graphOf(before))), options)
  ).report;
}

const messagesOf = (report) =>
  ['breaking', 'dangerous'].flatMap((severity) =>
    report[severity].map(({ message }) => `${severity}: ${message}`),
  );

test.each([
  ['@signedIn', '', "dangerous: Guard @signedIn was removed from 'Book.title'"],
  ['@authenticated', '', "dangerous: Guard @authenticated was removed from 'Book.title'"],
  ['', '@admin', "breaking: Guard @admin was added to 'Book.title'"],
  ['@admin', '@signedIn', "dangerous: Guard of 'Book.title' changed from @admin to @signedIn"],
  [
    '@owner(orAdmin: true)',
    '@owner(orAdmin: false)',
    "breaking: Guard of 'Book.title' changed from @owner to @owner(orAdmin: false)",
  ],
  [
    '@requiresScopes(scopes: [["a"]])',
    '@requiresScopes(scopes: [["b"]])',
    `breaking: Guard of 'Book.title' changed from @requiresScopes([["a"]]) to @requiresScopes([["b"]])`,
  ],
])('a guard that goes from "%s" to "%s" is reported', async (before, after, message) => {
  expect(
    messagesOf(await check({ shelf: `title: String ${before}` }, { shelf: `title: String ${after}` })),
  ).toEqual([message]);
});

test.each([
  ['an argument', 'Book.title.size', (guard) => ({ shelf: `title(size: Int ${guard}): String` })],
  [
    'an input field',
    'Size.most',
    (guard) => ({ shelf: 'title(size: Size): String', more: `input Size { most: Int ${guard} }` }),
  ],
  ['an enum', 'Book.cover', (guard) => ({ shelf: 'cover: Cover', more: `enum Cover ${guard} { HARD }` })],
])('a guard on %s is reported at %s', async (_, coordinate, graph) => {
  expect(messagesOf(await check(graph(''), graph('@admin')))).toEqual([
    `breaking: Guard @admin was added to '${coordinate}'`,
  ]);
});

test('a field that moves is reported, and so is the guard that it leaves behind', async () => {
  const shelf = 'title: String @admin';
  expect(
    messagesOf(
      await check({ shelf }, { shelf, reviews: 'stars: Int title: String @override(from: "shelf")' }),
    ),
  ).toEqual([
    "dangerous: Guard @admin was removed from 'Book.title'",
    "dangerous: Field 'Book.title' changed owner from shelf to reviews",
  ]);
  const gradual = 'stars: Int title: String @admin @override(from: "shelf", label: "percent(5)")';
  expect(messagesOf(await check({ shelf }, { shelf, reviews: gradual }))).toEqual([
    "dangerous: Field 'Book.title' changed owner from shelf to reviews and shelf (percent(5))",
  ]);
});

test('a guard is reported when one owner of a field has it, and when it stands on the type', async () => {
  const shared = (guard) => ({
    shelf: `title: String @shareable ${guard}`,
    reviews: 'title: String @shareable',
  });
  expect(messagesOf(await check(shared(''), shared('@admin')))).toEqual([
    "breaking: Guard @admin (in shelf) was added to 'Book.title'",
  ]);
  const more = 'extend type Book @admin';
  expect(messagesOf(await check({ more }, { more, moreReviews: more }))).toContain(
    "breaking: Guard @admin was added to 'Book.stars'",
  );
  expect(
    messagesOf(await check({ more }, { more, reviews: 'stars: Int title: String @override(from: "shelf")' })),
  ).toContain("dangerous: Guard @admin was removed from 'Book.title'");
});

test.each([
  [
    'a default that a required argument loses',
    'Book.title',
    (is) => ({ shelf: `title(size: Int! ${is ? '' : '= 1'}): String` }),
  ],
  [
    'a default that a required input field loses',
    'Size',
    (is) => ({ shelf: 'title(size: Size): String', more: `input Size { most: Int! ${is ? '' : '= 1'} }` }),
  ],
  [
    'a guard on what another field requires',
    'Book.stars',
    (is) => ({
      shelf: `title: String ${is ? '@admin' : ''}`,
      reviews: 'title: String @external stars: Int @requires(fields: "title")',
    }),
  ],
  [
    'a guard on a field of an interface object',
    'Clip.views',
    (is) => ({
      more: 'interface Media @key(fields: "id") { id: ID! } type Clip implements Media @key(fields: "id") { id: ID! } extend type Query { clip: Clip }',
      moreReviews: `type Media @key(fields: "id") @interfaceObject { id: ID! views: Int ${is ? '@admin' : ''} }`,
    }),
  ],
])('%s breaks those who use %s', async (_, coordinate, graph) => {
  const findEvidence = async (asked) => ({
    isEnough: true,
    summary: '',
    uses: asked.includes(coordinate) ? [{ coordinate, operation: 'Page' }] : [],
  });
  const { breaking } = await check(graph(false), graph(true), { findEvidence });
  expect(breaking).toMatchObject([{ verdict: 'used', usedBy: [{ operation: 'Page' }] }]);
});

test('accepting a field accepts the types that only it led to, and nothing else', async () => {
  const before = {
    shelf: 'title: String author: Author',
    more: 'type Author { best: Book friend: Author } type Mutation { a: Int b: Int }',
  };
  const refused = async (...accept) =>
    (await check(before, {}, { accept })).breaking
      .filter(({ verdict }) => !verdict)
      .map(({ coordinate }) => coordinate.split('.')[0]);
  expect(new Set(await refused('Book.author', 'Mutation.a'))).toEqual(new Set(['Mutation', 'schema']));
  expect(await refused('Book.author', 'Mutation.a', 'Mutation.b')).toEqual([]);
  expect((await check({}, {}, { accept: ['Book.titel'] })).notes).toEqual([
    'Book.titel is accepted, and has no breaking change.',
  ]);
});

test('operations are found in TypeScript and in manifests', async () => {
  const folder = await tempDir();
  const files = {
    'page.tsx': [
      '// gql`query InComment { books { title } }`',
      'const parts = gql`fragment Parts on Book { title }`;',
      'export const List = <T,>() => <p>{use(gql`',
      '  query List { books { ...Parts } } ${parts}`)}</p>;',
      "const one = graphql('query One { books { title } }'), fine = /* GraphQL */ `query Fine { books { id } }`;",
      'const two = `#graphql\n query Two { books { title } }`;',
      'const built = gql`{ books { ${fields} } }`;',
      'const half = gql`{ books { id ${fields} } }`;',
      `const tree = ${inspect(parse('query Tree { books { title } }', { noLocation: true }), { depth: null })} as unknown;`,
    ].join('\n'),
    'apollo.json': JSON.stringify(
      {
        format: 'apollo-persisted-query-manifest',
        version: 1,
        operations: [{ id: 'abc1', body: '\nquery Apollo { books { title } }' }],
      },
      null,
      1,
    ),
    'relay.json': JSON.stringify({ abc: 'query Relay { books { ...Parts } } fragment Parts on Book { id }' }),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const report = await check({}, { shelf: '' }, { operations: [join(folder, '*')] });
  expect(
    report.brokenOperations.map(({ file, line, operation }) => `${basename(file)}:${line} ${operation}`),
  ).toEqual([
    'apollo.json:6 Apollo',
    'page.tsx:4 List',
    'page.tsx:5 One',
    'page.tsx:7 Two',
    'page.tsx:10 Tree',
  ]);
  expect(report.notes).toEqual([
    expect.stringMatching(/page\.tsx:8 is put together at run time/),
    expect.stringMatching(/page\.tsx:9 .* only its fixed parts/),
  ]);
});

test('a baseline at a URL gets the headers, and a redirect does not', async () => {
  await using server = await startHttpServer(({ url, method, headers }, response) => {
    if (url === '/moved') return response.writeHead(307, { location: '/' }).end();
    return headers['x-key'] === 'k' && method === 'GET'
      ? response.end('type Query { a: Int }')
      : response.writeHead(401).end();
  });
  expect(
    apiOf(await readBaseline(server.origin, { 'x-key': 'k' }))
      .getQueryType()
      .getFields(),
  ).toHaveProperty('a');
  await expect(readBaseline(server.origin)).rejects.toThrow('status 401');
  await expect(readBaseline(`${server.origin}/moved`, { 'x-key': 'k' })).rejects.toThrow('redirect');
});
