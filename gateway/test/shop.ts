import { federation, startPlainSubgraph } from '@orrery/testing';
import { GraphQLError } from 'graphql';

const refuse = () => new GraphQLError('Refused', { extensions: { code: 'FORBIDDEN' } });
const numberOf = ({ sku, id }) => Number(sku ?? id);
const product = (n) => ({
  __typename: 'Product',
  sku: String(n),
  shop: { id: `shop ${n % 2}` },
  name: `Product ${n}`,
  weight: n * 10,
});
const media = (n) => ({
  __typename: n % 2 ? 'Film' : 'Song',
  id: String(n),
  title: `Title ${n}`,
  minutes: n,
  key: 'C',
});
const review = (n) => ({
  body: `Review ${n}`,
  product: product(n),
  author: { id: String(n), name: `User ${n}` },
});

/** A supergraph with the harder parts of Federation. Which entities fail, and how, depends only on their keys. */
export async function startShop() {
  const catalogue = await startPlainSubgraph(
    `${federation('@key', '@shareable')}
    type Query { products(first: Int = 4): [Product] product(sku: ID!): Product media: [Media!] search: [Result] grid: [[Product!]] }
    type Mutation { restock(sku: ID!): Product }
    union Result = Product | Film | User
    type Shop @shareable { id: ID! }
    type Product @key(fields: "sku shop { id }") { sku: ID! shop: Shop! name: String! weight: Int similar: [Product!]! }
    interface Media @key(fields: "id") { id: ID! title: String! }
    type Film implements Media @key(fields: "id") { id: ID! title: String! minutes: Int }
    type Song implements Media @key(fields: "id") { id: ID! title: String! key: String }
    type User @key(fields: "id") { id: ID! name: String! @shareable email: String favourite: Product }`,
    {
      Query: {
        products: (_, { first }) => [1, 2, 1, 3, 4].slice(0, first ?? 4).map(product),
        product: (_, { sku }) => (sku === '0' ? null : product(Number(sku))),
        media: () => [1, 2, 1].map(media),
        search: () => [
          media(1),
          product(2),
          null,
          { __typename: 'User', id: '2', name: 'User 2' },
          product(3),
          product(2),
        ],
        grid: () => [[product(1), product(2)], null, [product(4)]],
      },
      Mutation: { restock: (_, { sku }) => (sku === '0' ? refuse() : product(Number(sku))) },
      Product: {
        __resolveReference: ({ sku }) => (sku === '5' ? null : product(Number(sku))),
        weight: ({ weight }) => (weight === 30 ? refuse() : weight),
        similar: ({ sku }) => [product((Number(sku) % 4) + 1), product(1)],
      },
      Media: { __resolveReference: ({ id }) => media(Number(id)) },
      Film: { __resolveReference: ({ id }) => media(Number(id)) },
      Song: { __resolveReference: ({ id }) => media(Number(id)) },
      User: {
        __resolveReference: ({ id }) => (id === '5' ? Promise.reject(refuse()) : { id, name: `User ${id}` }),
        email: (user) => (numberOf(user) % 2 ? refuse() : 'someone@example.com'),
        favourite: (user) => product(numberOf(user)),
      },
    },
  );
  const shipping = await startPlainSubgraph(
    `${federation('@key', '@shareable', '@external', '@requires')}
    enum Speed { SLOW FAST }
    type Shop @shareable { id: ID! }
    type Product @key(fields: "sku shop { id }") {
      sku: ID! shop: Shop! weight: Int @external
      postage(first: Int = 1): Float @requires(fields: "weight")
      speed: Speed!
    }`,
    {
      Product: {
        postage: ({ weight }, { first }) => (weight ?? 0) / 4 + first,
        speed: (item) => [null, 'SLOW', 'FAST', 'SLOW'][numberOf(item) % 4],
      },
    },
  );
  const reviews = await startPlainSubgraph(
    `${federation('@key', '@shareable', '@external', '@provides', '@interfaceObject')}
    type Query { latest: [Review!]! charts: [Media] }
    type Mutation { review(sku: ID!): Review! }
    type Review { body: String product: Product author: User @provides(fields: "name") }
    type Shop @shareable { id: ID! }
    type Product @key(fields: "sku shop { id }") { sku: ID! shop: Shop! reviews(first: Int = 2): [Review] }
    type User @key(fields: "id") { id: ID! name: String! @external }
    type Media @key(fields: "id") @interfaceObject { id: ID! stars: Int }`,
    {
      Query: { latest: () => [2, 5, 2].map(review), charts: () => [{ id: '2' }, { id: '1' }] },
      Mutation: { review: (_, { sku }) => (sku === '0' ? refuse() : review(Number(sku))) },
      Product: { reviews: (item, { first }) => [numberOf(item), 2].slice(0, first ?? 2).map(review) },
      Media: { stars: (item) => (numberOf(item) === 2 ? refuse() : 5) },
    },
  );
  return { catalogue, shipping, reviews };
}
