import { hash } from 'node:crypto';
import { operationsOf } from '@orrery/testing';
import fc from 'fast-check';
import {
  buildSchema,
  execute,
  getNamedType,
  getNullableType,
  getOperationAST,
  getVariableValues,
  isAbstractType,
  isListType,
  isObjectType,
  parse,
  responsePathAsArray,
} from 'graphql';
import { expect, test } from 'vitest';
import { compileOperation } from '../src/index.ts';

const sdl = `
  type Query { node(n: Int = 1): Node nodes: [Node] sure: Tree! things: [Thing!] }
  type Mutation { plant(n: Int): Tree fell: Tree! }
  union Thing = Tree | Rock
  enum Kind { OAK ELM }
  interface Node { id: ID! next: Node }
  type Tree implements Node { id: ID! next: Node kind: Kind age(n: Int = 3): Int! rings: [[Int!]] seeds: [Tree!]! }
  type Rock implements Node { id: ID! next: Node mass: Float isWet: Boolean! under: Thing }`;
const leaves = {
  ID: [7, 'x'],
  Int: [1, '2', 1.5],
  Float: [1.5, 2],
  Boolean: [true, 0],
  Kind: ['OAK', 'ELM', 'ASH'],
};

/** Values, nulls, errors and misfits, which depend only on the path and the arguments. */
function schemaWith(deliver) {
  const schema = buildSchema(sdl);
  function valueAt(type, place) {
    const roll = hash('md5', place, 'buffer')[0];
    if (roll < 10) return null;
    if (roll < 20) return new Error(`Failed at ${place}`);
    const inner = getNullableType(type);
    if (isListType(inner))
      return roll < 24
        ? 5
        : [0, 1].map((index) => deliver(valueAt(inner.ofType, `${place}.${index}`), place));
    if (isAbstractType(inner)) return { __typename: roll < 24 ? 'Query' : ['Tree', 'Rock'][roll % 2] };
    const options = leaves[inner.name];
    return options ? options[roll % options.length] : { id: roll, isWet: () => true, mass: 'heavy' };
  }
  for (const type of Object.values(schema.getTypeMap()).filter(
    (each) => isObjectType(each) && !each.name.startsWith('__'),
  )) {
    for (const field of Object.values(type.getFields())) {
      // The others are read from their parent.
      if (getNamedType(field.type).name === 'Float' || (type.name === 'Tree' && field.name === 'id'))
        continue;
      field.resolve = (_, args, __, { path }) => {
        const place = responsePathAsArray(path).join('.') + JSON.stringify(args);
        return deliver(valueAt(field.type, place), place);
      };
    }
  }
  return schema;
}

async function bothWays(schema, { query, variables }) {
  const document = parse(query);
  const operation = getOperationAST(document);
  const { coerced } = getVariableValues(schema, operation.variableDefinitions ?? [], variables);
  const results = [
    await compileOperation(schema, document, operation)({ variables: coerced }),
    await execute({ schema, document, variableValues: variables }),
  ];
  return results.map(({ data, errors = [] }) => ({
    data,
    // Only these messages can reach a client. The others are masked.
    errors: errors.map(({ path, locations, message }) => ({
      path,
      locations,
      message: /^(Failed|Cannot return null)/.test(message) && message,
    })),
  }));
}

test('with values at hand, a compiled operation gives what graphql-js gives', async () => {
  const schema = schemaWith((value) => value);
  await fc.assert(
    fc.asyncProperty(operationsOf(schema, { n: [1, 2, null] }), async (operation) => {
      const [compiled, reference] = await bothWays(schema, operation);
      expect(JSON.stringify(compiled)).toBe(JSON.stringify(reference));
    }),
    { seed: 11, numRuns: 500, endOnFailure: true },
  );
});

test('with every value a promise, it gives the same too', async () => {
  // Each settles in a turn of its own, so that the order of errors does not hang on counting microtasks.
  const schema = schemaWith((value) => new Promise((resolve) => setImmediate(resolve, value)));
  await fc.assert(
    fc.asyncProperty(operationsOf(schema, { n: [1, 2, null] }), async (operation) => {
      const [compiled, reference] = await bothWays(schema, operation);
      expect(JSON.stringify(compiled)).toBe(JSON.stringify(reference));
    }),
    { seed: 12, numRuns: 300, endOnFailure: true },
  );
});
