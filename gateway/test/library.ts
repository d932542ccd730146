import { federation, startPlainSubgraph } from '@orrery/testing';

const books = [
  { __typename: 'Book', id: '1', title: 'Dune' },
  { __typename: 'Book', id: '2', title: 'Solaris' },
];
const page = '@listSize(slicingArguments: ["first"], requireOneSlicingArgument: false)';

export const shelfSdl = `${federation('@key', '@shareable', '@listSize', '@cost')}
  scalar Json
  type Query {
    books(first: Int = 2): [Book] ${page}
    items: [Item]
    echo(text: String, json: Json): String
    filler(bytes: Int!): String
    heavy: Int @cost(weight: 30000)
    find(text: String @cost(weight: 20000), filters: [Filter]): Int
    totals: Totals @shareable
  }
  input Filter { words: String @cost(weight: 20000) year: Int }
  type Mutation { addBook: Book }
  type Totals { books: Int }
  union Item = Book | Magazine
  type Book @key(fields: "id") { id: ID! title: String! similar(first: Int = 2, after: String): [Book] ${page} }
  type Magazine { issue: Int }`;

const shelfResolvers = {
  Query: {
    books: () => books,
    items: () => [{ __typename: 'Magazine', issue: 7 }, null, ...books],
    echo: (_, { text }) => text,
    filler: (_, { bytes }) => 'x'.repeat(bytes),
    totals: () => ({ books: 2 }),
  },
  Mutation: { addBook: () => books[0] },
  Book: { __resolveReference: ({ id }) => books[id - 1], similar: () => books },
};

export const reviewsSdl = `${federation('@key', '@shareable')}
  type Query { latestReview: String totals: Totals @shareable }
  type Mutation { addReview: Boolean }
  type Totals { reviews: Int }
  type Book @key(fields: "id") { id: ID! stars: Int verdict: String! }`;

export const reviewsResolvers = {
  Query: { latestReview: () => 'Fine', totals: () => ({ reviews: 9 }) },
  Mutation: { addReview: () => true },
  Book: { stars: ({ id }) => Number(id) + 2, verdict: () => 'Read it' },
};

/** Two subgraphs of a domain that the gateway has never heard of. */
export async function startLibrary() {
  const subgraphs = {
    shelf: await startPlainSubgraph(shelfSdl, shelfResolvers),
    reviews: await startPlainSubgraph(reviewsSdl, reviewsResolvers),
  };
  return {
    ...subgraphs,
    subgraphs,
    reset() {
      for (const subgraph of Object.values(subgraphs))
        Object.assign(subgraph, { misbehave: undefined }).calls.length = 0;
    },
    stop: () => Promise.all(Object.values(subgraphs).map((subgraph) => subgraph[Symbol.asyncDispose]())),
  };
}
