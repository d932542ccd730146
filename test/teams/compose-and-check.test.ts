import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { federation, runCli, startGatewayOver, startPlainSubgraph, tempDir } from '@orrery/testing';
import { afterAll, describe, expect, test } from 'vitest';

const shelf = `${federation('@key')}
type Query {
  books(genre: Genre): [Book!]
}
enum Genre { FICTION }
type Book @key(fields: "id") {
  id: ID!
  "Le titre, déjà traduit."
  title: String!
  pages: Int
}`;
const reviews = await startPlainSubgraph(
  `${federation('@key')}type Book @key(fields: "id") { id: ID! stars: Int }`,
  {},
);
afterAll(() => reviews[Symbol.asyncDispose]());

const config = `federation_version: =2.9.0
subgraphs:
  shelf:
    routing_url: \${env.SHELF_URL}
    schema: { file: "./my schemas/shelf.graphqls" }
  reviews:
    schema:
      subgraph_url: \${env.REVIEWS_URL:-${reviews.url}}
`;
const files = {
  'supergraph.yaml': config,
  'my schemas/shelf.graphqls': shelf,
  '.env': 'SHELF_URL="http://shelf.internal/graphql"\n',
};

async function project(changes = {}, save = (text) => text) {
  const cwd = join(await tempDir(), "Zoé's project");
  for (const [path, text] of Object.entries({ ...files, ...changes })) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), save(text));
  }
  return { cwd, orrery: (...args) => runCli([...args, '--config', 'supergraph.yaml'], { cwd }) };
}

const clean = await project();
await clean.orrery('compose');
const baseline = join(clean.cwd, 'supergraph.graphql');
const supergraph = readFileSync(baseline, 'utf8');

describe('compose', () => {
  test('takes schemas from files and from running subgraphs, and URLs from the environment', () => {
    expect(supergraph).toContain('SHELF @join__graph(name: "shelf", url: "http://shelf.internal/graphql")');
    expect(supergraph).toContain('stars: Int @join__field(graph: REVIEWS)');
  });

  test.each([
    ['a BOM and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    [
      'UTF-16, as PowerShell writes it',
      (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
    ],
  ])('gives the same bytes for files saved with %s', async (_, save) => {
    const saved = await project({}, save);
    expect(await saved.orrery('compose', '--output', '-')).toMatchObject({ code: 0, stdout: supergraph });
  });

  test.each([
    [
      'a syntax error',
      { 'my schemas/shelf.graphqls': shelf.replace('pages: Int', 'pages Int') },
      /in shelf, .*shelf\.graphqls:11/,
    ],
    [
      'an unknown type',
      { 'my schemas/shelf.graphqls': shelf.replace('pages: Int', 'pages: Count') },
      /in shelf, .*shelf\.graphqls:11/,
    ],
    [
      'a field in two subgraphs',
      { 'my schemas/shelf.graphqls': shelf.replace('pages', 'stars') },
      /in reviews, http.*\n.*in shelf, .*shelf\.graphqls:11/,
    ],
    [
      'a bad key',
      { 'my schemas/shelf.graphqls': shelf.replace('fields: "id"', 'fields: "isbn"') },
      /in shelf, .*shelf\.graphqls:7/,
    ],
    [
      'an unset variable',
      { '.env': '' },
      /supergraph\.yaml:4: subgraphs\.shelf\.routing_url needs the environment variable SHELF_URL/,
    ],
    ['bad YAML', { 'supergraph.yaml': config.replace('  reviews:', '\treviews:') }, /supergraph\.yaml:6: /],
    [
      'a missing file',
      { 'supergraph.yaml': config.replace('graphqls', 'gql') },
      /\[shelf\] Cannot read .*shelf\.gql: no such file/,
    ],
    [
      'a subgraph that is down',
      { '.env': 'SHELF_URL=http://a\nREVIEWS_URL=http://127.0.0.1:2' },
      /\[reviews\] Cannot get the schema from http:\/\/127\.0\.0\.1:2/,
    ],
    ...[
      ['MB', 40, 'memory'],
      ['MS', 500, 'time'],
    ].map(([unit, maximum, resource]) => [
      `a graph that takes too much ${resource}`,
      {
        '.env': `${files['.env']}ORRERY_MAX_COMPOSITION_${unit}=${maximum}`,
        'my schemas/shelf.graphqls':
          shelf + Array.from({ length: 20_000 }, (_, n) => `type T${n} { next: T0 }`).join('\n'),
      },
      new RegExp(
        `^(Warning: .*\\n)?Composing these subgraphs takes more ${resource} than ORRERY_MAX_COMPOSITION_${unit} allows[^\\n]*\\n$`,
      ),
    ]),
  ])('names the place of %s, and writes nothing', async (_, changes, message) => {
    const { cwd, orrery } = await project(changes);
    expect(await orrery('compose')).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
    expect(existsSync(join(cwd, 'supergraph.graphql'))).toBe(false);
  });
});

describe('check', () => {
  const proposed = shelf
    .replace('pages: Int', 'isbn: String')
    .replace('title: String!', 'title: String')
    .replace('FICTION', 'FICTION POETRY');
  const changes = {
    'supergraph.graphql': supergraph,
    'proposed.graphql': proposed,
    'safe.graphql': shelf.replace('pages: Int', 'pages: Int isbn: String'),
    'clash.graphql': shelf.replace('pages', 'stars'),
    'app/list.graphql': 'query Stars { books { stars } }\nquery Lengths { books { ...Length } }',
    'app/more/parts.graphql': 'fragment Length on Book { pages }\n\n{ books { title } }',
  };
  const coordinates = (list) => list.map(({ coordinate }) => coordinate);

  test('lists changes by coordinate and names the operations that would break', async () => {
    const { orrery } = await project(changes);
    const { code, stdout } = await orrery(
      'check',
      'shelf',
      '--schema',
      'proposed.graphql',
      '--operations',
      'app/**/*.graphql',
      '--json',
    );
    const report = JSON.parse(stdout);
    expect([code, report.ok]).toEqual([1, false]);
    expect([report.breaking, report.dangerous, report.safe].map(coordinates)).toEqual([
      ['Book.pages', 'Book.title'],
      ['Genre.POETRY'],
      ['Book.isbn'],
    ]);
    expect(
      report.brokenOperations.map(({ file, line, operation }) => `${file}:${line} ${operation}`),
    ).toEqual(['app/list.graphql:2 Lengths', 'app/more/parts.graphql:3 (anonymous)']);
  });

  test("names the operations that the gateway's limits would refuse", async () => {
    const { orrery } = await project({
      ...changes,
      '.env': `${files['.env']}ORRERY_MAX_ALIASES=1`,
      'proposed.graphql': shelf.replace('genre: Genre', 'genre: Genre, first: Int'),
      'app/list.graphql': [
        'query Usual($first: Int) { books(first: $first) { title } }',
        'query Everything($first: Int = 1000000) { books(first: $first) { title } }',
        'query Twice { books { a: title b: title } }',
      ].join('\n'),
    });
    const { code, stdout } = await orrery(
      'check',
      'shelf',
      '--schema',
      'proposed.graphql',
      '--operations',
      'app/list.graphql',
    );
    expect(code).toBe(0);
    expect(stdout).toContain(`Operations that the limits would refuse:
  app/list.graphql:2 Everything: The operation is past the limit on cost: it reaches 1250000, and the maximum is 1000000.
  app/list.graphql:3 Twice: The operation is past the limit on aliases: it reaches 2, and the maximum is 1.
\nPassed`);
  });

  test('passes a safe change against a running gateway, and fails what does not compose or cannot be found', async () => {
    await using gateway = await startGatewayOver({ shelf: { url: reviews.url, sdl: shelf }, reviews });
    const { orrery } = await project(changes);
    expect(
      await orrery('check', 'shelf', '--schema', 'safe.graphql', '--against', gateway.url),
    ).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(
        /^Safe:\n {2}Book\.isbn: .*\n\nPassed: 0 breaking, 0 dangerous and 1 safe/,
      ),
    });
    const clash = await orrery('check', 'shelf', '--schema', 'clash.graphql', '--json');
    expect([clash.code, JSON.parse(clash.stdout).compositionErrors[0].places[1]]).toEqual([
      1,
      { subgraph: 'shelf', file: expect.stringContaining('clash.graphql'), line: 11 },
    ]);
    expect(await orrery('check', 'shelves')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Choose from shelf, reviews'),
    });
    expect(await orrery('check', '--operations', 'none/*')).toMatchObject({
      code: 1,
      stderr: 'No file matches none/*.\n',
    });
  });
});
