import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir } from '@orrery/testing';
import { expect, test } from 'vitest';
import { isLoopback, listSubgraphs, readSupergraphConfig } from '../src/config/index.ts';

const folder = await tempDir();
writeFileSync(join(folder, 'token.txt'), '\ufeffs3cret\r\n');

function read(text, env = {}, warn?) {
  writeFileSync(join(folder, 'supergraph.yaml'), text);
  return readSupergraphConfig(join(folder, 'supergraph.yaml'), env, warn);
}

const withHeader = (value) => `subgraphs:
  shop:
    schema:
      subgraph_url: https://shop.example.com/graphql
      introspection_headers:
        x-key: ${value}`;

test.each([
  ['Bearer ${file.token.txt}', 'Bearer s3cret'],
  [`\${file.${join(folder, 'token.txt')}}`, 's3cret'],
  ['${file.absent:-none}', 'none'],
  ['${env.my-key}/${env.ABSENT:-a:-b}', '${env.HOME}/a:-b'],
  ['$${env.HOME} pa$sword', '${env.HOME} pa$sword'],
  ['${HOST:-fallback}', 'fallback'],
  ['2', '2'],
])('%s is %s', (template, value) => {
  expect(read(withHeader(template), { 'my-key': '${env.HOME}' })[0].schema.headers).toEqual({
    'x-key': value,
  });
});

test.each([
  ['${HOST}', 'has ${HOST}; write ${env.HOST}'],
  ['$HOST', 'has $HOST; write ${env.HOST}'],
  ['$env.HOST', 'has $env.HOST; write ${env.HOST}'],
  ['${env.constructor}', 'needs the environment variable constructor'],
  ['${file.absent}', 'needs the file absent'],
  ['${file..}', 'needs a file: Cannot read'],
  ['${env.A:-${env.B}}', 'has one variable inside another'],
])('%s is refused with its line', (template, message) => {
  expect(() => read(withHeader(template))).toThrow(
    `:6: subgraphs.shop.schema.introspection_headers.x-key ${message}`,
  );
});

test('merges are applied, and an inline schema keeps its own dollar signs', () => {
  const config = `x-common: &common
  routing_url: http://shared/graphql
  schema: { sdl: '"From $USD 5" type Query { \${env.FIELD}: Int }' }
subgraphs:
  a: { <<: *common }
  b: { <<: [*common], routing_url: 'http://b/graphql' }`;
  const schema = { sdl: '"From $USD 5" type Query { price: Int }' };
  expect(read(config, { FIELD: 'price' })).toEqual([
    { name: 'a', routingUrl: 'http://shared/graphql', schema },
    { name: 'b', routingUrl: 'http://b/graphql', schema },
  ]);
});

const entry = (lines) => `subgraphs:\n  shop:\n    schema:\n      subgraph_url: http://shop\n${lines}`;

test.each([
  ['    routing-url: http://a', 'routing-url is not a key. Did you mean routing_url?'],
  ['    routingUrl: http://a', 'routingUrl is not a key. Did you mean routing_url?'],
  ['    url: http://a', 'url is not a key. Did you mean routing_url?'],
  ['      headers: {}', 'schema.headers is not a key. Did you mean introspection_headers?'],
  ['      routing_url: http://a', 'schema.routing_url belongs beside schema'],
  ['    introspection_headers: {}', 'introspection_headers belongs under schema'],
  ['      graphref: shop@current', 'schema.graphref names a graph in GraphOS'],
])('%s is refused', (line, message) => {
  expect(() => read(entry(line))).toThrow(`:5: subgraphs.shop.${message}`);
});

test("a key of the team's own is only warned of", () => {
  const warnings = [];
  expect(
    read(entry('    owner: sales\n    x-note: a'), {}, (warning) => warnings.push(warning)),
  ).toHaveLength(1);
  expect(warnings).toEqual([expect.stringContaining(':5: subgraphs.shop.owner is ignored')]);
});

test('an alias that leads nowhere is explained', () => {
  expect(() => read('subgraphs: *absent')).toThrow(/supergraph\.yaml: Unresolved alias/);
});

test('every spelling of this machine is loopback', () => {
  const own = [
    'LOCALHOST.',
    'api.localhost',
    '127.9.0.1',
    '127.1',
    '2130706433',
    '0.0.0.0',
    '[::1]',
    '[::]',
    '[::ffff:127.0.0.1]',
  ];
  const others = ['localhost.example.com', '128.0.0.1', '127.example.com', '[::2]', 'planets'];
  expect([...own, ...others].filter((host) => isLoopback(`http://${host}:4000/graphql`))).toEqual(own);
});

test('a schema in a package is found after an install has hoisted the package', async () => {
  const workspace = await tempDir();
  const [list, hoisted] = ['apps/graph/infra/supergraph.yaml', 'node_modules/shop/schema.graphql'].map(
    (path) => {
      mkdirSync(join(workspace, path, '..'), { recursive: true });
      return join(workspace, path);
    },
  );
  writeFileSync(hoisted, 'type Query { open: Boolean }');
  writeFileSync(
    list,
    'subgraphs: { shop: { routing_url: "http://shop", schema: { file: ../node_modules/shop/schema.graphql } } }',
  );
  const [shop] = listSubgraphs(list);
  expect([shop.schemaFile, shop.schema({})]).toEqual([hoisted, { file: hoisted }]);
});
