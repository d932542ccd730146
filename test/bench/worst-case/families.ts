import { awkwardText } from '../../text-arguments.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(' ');
const hop = (depth) =>
  depth === 0
    ? 'id'
    : `author { name findComments(limit: 1) { comments { article { headline ${hop(depth - 1)} } } } }`;
const subject = (depth) =>
  `subjects { ${['Planet', 'Satellite'].map((type) => `... on ${type} { name ${depth ? `articles(first: 0) { nodes { ${subject(depth - 1)} } }` : ''} }`).join(' ')} }`;
const totals = 'totals { users planets satellites articles comments }';

/** Each grows with n. The search finds the largest n that is admitted. */
export const families = {
  'aliased hops between subgraphs': (n) => `{ ${times(n, (i) => `a${i}: article(id: "x") { ${hop(1)} }`)} }`,
  'aliased deep hops': (n) => `{ ${times(n, (i) => `a${i}: article(id: "x") { ${hop(3)} }`)} }`,
  'aliased unions': (n) => `{ ${times(n, (i) => `a${i}: article(id: "x") { ${subject(2)} }`)} }`,
  'aliased shared namespaces': (n) =>
    `{ ${times(n, (i) => `a${i}: ${totals.replace(/users|articles|comments/g, '')}`)} }`,
  'aliased shared namespaces over every subgraph': (n) =>
    `{ ${times(n, (i) => `a${i}: totals { __typename users planets satellites articles comments }`)} }`,
  'aliased shared fields with no owner': (n) => `{ ${times(n, (i) => `a${i}: totals { __typename }`)} }`,
  'aliased entity fields': (n) =>
    `{ planet(id: 3) { ${times(n, (i) => `a${i}: satellites(limit: 1) { planet { name articles(first: 1) { totalCount } } }`)} } }`,
  'a condition on each hop': (n) =>
    `query (${times(n, (i) => `$v${i}: Boolean! = true`)}) { planet(id: 3) { ${times(n, (i) => `... @include(if: $v${i}) { satellites(limit: 1) { planet { name } } }`)} } }`,
  'distinct conditions': (n) =>
    `query (${times(n, (i) => `$v${i}: Boolean! = true`)}) { planet(id: 3) { ${times(n, (i) => `... @include(if: $v${i}) { satelliteCount }`)} } }`,
  'repeated fields': (n) => `{ planet(id: 3) { ${'name '.repeat(n)} } }`,
  'chained fragments': (n) =>
    `{ ...f0 } ${times(n, (i) => `fragment f${i} on Query { ...f${i + 1} }`)} fragment f${n} on Query { __typename }`,
  'a long literal list': (n) => `{ planets(filter: { types: [${'GAS_GIANT '.repeat(n * 20)}] }) { id } }`,
  'aliased introspection': (n) =>
    `{ ${times(n, (i) => `a${i}: __schema { types { fields { name type { name fields { name } } } } }`)} }`,
  'the most objects': (n) =>
    `{ planets(limit: ${Math.min(n, 101)}) { satellites { name planet { name details { mass } } } } }`,
  'the most scalars': (n) => `{ planets { satellites { ${times(n, (i) => `a${i}: name`)} } } }`,
  'the most type names': (n) => `{ planets { satellites { ${times(n, (i) => `a${i}: __typename`)} } } }`,
  'aliased descriptions': (n) =>
    `{ __schema { types { fields { ${times(n, (i) => `a${i}: description`)} } } } }`,
  'deferred hops': (n) =>
    `{ planets(limit: 10) { ${times(n, (i) => `... @defer { a${i}: satellites(limit: 10) { planet { name } } }`)} } }`,
  'deferred fields of the most objects': (n) =>
    `{ planets { satellites { id ${times(n, (i) => `... @defer { a${i}: name }`)} } } }`,
  'deferred errors': (n) =>
    `{ planets { satellites { id ${times(n, (i) => `... @defer { a${i}: lifeExists }`)} } } }`,
  'nested deferred fragments': (n) =>
    `{ planet(id: 3) { ${'... @defer { satellites(limit: 1) { planet { name '.repeat(n)}${'} } }'.repeat(n)} } }`,
  'the most errors': (n) => `{ planets { satellites { ${times(n, (i) => `a${i}: lifeExists`)} } } }`,
  'the most fields lost to an outage': (n) =>
    `{ findArticles(limit: 100, filter: { tags: ["long"] }) { articles { findComments(limit: 100) { comments { author { ${times(n, (i) => `a${i}: name`)} } } } } } }`,
  'the most bytes': (n) =>
    `{ findArticles(limit: ${Math.min(n, 101)}, filter: { tags: ["long"] }) { articles { content } } }`,
};

const marks = (length) => awkwardText(['\u0301', '\u0316'], length);
const aliased =
  (declared, field, kind = 'query') =>
  (n) =>
    `${kind} (${declared}) { ${times(n, (i) => `a${i}: ${field}`)} }`;
const search = aliased('$text: String', 'articles(filter: { search: $text }) { totalCount }');
const tagged = aliased('$tags: [String!]', 'articles(filter: { tags: $tags }) { totalCount }');

/** The same, with variables that each alias or each parent uses again. */
export const familiesWithVariables = {
  'aliased names of marks': [
    aliased('$text: String!', 'planetByName(name: $text) { id }'),
    { text: marks(2000) },
  ],
  'aliased searches for ligatures': [search, { text: 'ﷺ'.repeat(1000) }],
  'aliased searches for many phrases': [
    search,
    { text: times(250, (i) => String.fromCodePoint(0x4e00 + i)) },
  ],
  'aliased tags of marks': [tagged, { tags: Array(100).fill(marks(254)) }],
  'aliased tags of ligatures': [tagged, { tags: Array(100).fill('ﷺ'.repeat(78)) }],
  'aliased tags of too many ligatures': [tagged, { tags: Array(100).fill('ﷺ'.repeat(256)) }],
  'aliased long lists': [
    aliased('$types: [Type!]', 'planets(filter: { types: $types }, limit: 1) { id }'),
    { types: Array(9000).fill('ICE_GIANT') },
  ],
  'aliased articles of ligatures': [
    aliased('$input: ArticleInput!', 'createArticle(input: $input) { id }', 'mutation'),
    { input: { headline: 'x', content: 'ﷺ'.repeat(100_000), draft: true } },
  ],
  'a damaged cursor for each parent': [
    (n) =>
      `query ($text: String) { planets(limit: ${Math.min(n, 101)}) { satellites { articles(first: 0, after: $text) { totalCount } } } }`,
    { text: 'x'.repeat(900) },
  ],
  'a page for each parent': [
    (n) => `{ planets(limit: ${Math.min(n, 101)}) { satellites { articles(first: 1) { nodes { id } } } } }`,
  ],
  'errors beside a long literal': [
    (n) =>
      `{ a: satelliteByName(name: "${'x'.repeat(n * 1000)}") { id } ${times(12, (i) => `a${i}: satellites { lifeExists }`)} }`,
  ],
};
