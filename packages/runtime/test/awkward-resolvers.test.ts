import { hash } from 'node:crypto';
import { operationsOf } from '@orrery/testing';
import fc from 'fast-check';
import {
  buildSchema,
  execute,
  getNullableType,
  getOperationAST,
  getVariableValues,
  isCompositeType,
  isListType,
  parse,
  responsePathAsArray,
} from 'graphql';
import { expect, test } from 'vitest';
import { compileOperation } from '../src/index.ts';

const sdl = `
  type Query { trees: [Tree] nodes: [Node!] tree: Tree }
  interface Node { label: String }
  type Tree implements Node { label: String sure: String! take(list: [Int] = [7, 8], n: Int): String twin: Node seeds: [[Tree]] }
  type Rock implements Node { label: String take(list: [Int], n: Int = 1): String under: [Node] }`;

const dice = (place, sides) => hash('md5', place, 'buffer')[0] % sides;
const fail = (place) => {
  throw new Error(`Failed at ${place}`);
};

/** A schema whose values are made as teams make them, and a diary of all that its code was called with. */
function awkwardSchema() {
  const schema = buildSchema(sdl);
  const diary = [];
  const note = (what, { path, fieldName, parentType, returnType }) =>
    diary.push(`${what} ${responsePathAsArray(path)} ${parentType}.${fieldName}: ${returnType}`);

  function listAt(type, place) {
    const items = [0, 1, 2].map((index) => valueAt(type, `${place}.${index}`));
    function* lazily(failsAt) {
      for (const [index, item] of items.entries()) {
        diary.push(`yield ${place}.${index}`);
        yield index === failsAt ? fail(place) : item;
      }
    }
    return [items, items, new Set(items), lazily(), lazily(2), { [Symbol.iterator]: 1 }][
      dice(`list ${place}`, 6)
    ];
  }

  function objectAt(name, place) {
    const kind = name === 'Node' ? ['Tree', 'Rock'][dice(`kind ${place}`, 2)] : name;
    const shape = dice(`shape ${place}`, 12);
    const object = Object.assign([[], () => {}][shape] ?? {}, { kind, place });
    for (const { name: key, type } of Object.values(schema.getType(kind).getFields())) {
      const at = `${place}.${key}`;
      function method(args, _, info) {
        note(`method of ${this.place} ${Object.getPrototypeOf(args)} ${JSON.stringify(args)}`, info);
        args.seen = true;
        return valueAt(type, at);
      }
      const ways = [() => fail(at), () => undefined, () => method, () => () => fail(at)];
      const get = ways[dice(`way ${at}`, 12)] ?? (() => valueAt(type, at));
      Object.defineProperty(object, key, { get: () => (diary.push(`get ${at}`), get()) });
    }
    if (shape !== 2) return object;
    return new Proxy(object, { get: (target, key) => (key in target ? target[key] : fail(place)) });
  }

  function valueAt(type, place) {
    const inner = getNullableType(type);
    if (isListType(inner)) return listAt(inner.ofType, place);
    return isCompositeType(inner) ? objectAt(inner.name, place) : place;
  }

  for (const type of [schema.getType('Tree'), schema.getType('Rock')]) {
    type.isTypeOf = ({ kind, place }, _, info) => {
      note(`is ${type}`, info);
      return dice(`check ${place}`, 20) === 0 ? fail(place) : kind === type.name;
    };
    type.getFields().take.resolve = (_, args) => `${args.list?.pop()} ${args.n++} ${delete args.list}`;
  }
  for (const field of Object.values(schema.getQueryType().getFields()))
    field.resolve = (_, __, ___, { path }) => valueAt(field.type, path.key);
  return { schema, diary };
}

async function outcomeOf(run) {
  const { schema, diary } = awkwardSchema();
  const { data, errors = [] } = await run(schema);
  const faults = errors.map(({ path, message }) => [
    path,
    /^(Failed|Cannot return)/.test(message) && message,
  ]);
  return { data: JSON.stringify(data), faults, diary };
}

test('getters, methods, iterators, proxies, isTypeOf and changed arguments work as under graphql-js', async () => {
  const operations = operationsOf(buildSchema(sdl), { n: [1, null], list: [[1, 2, 3], null] });
  await fc.assert(
    fc.asyncProperty(operations, async ({ query, variables }) => {
      const document = parse(query);
      const operation = getOperationAST(document);
      const compiled = await outcomeOf((schema) => {
        const { coerced } = getVariableValues(schema, operation.variableDefinitions ?? [], variables);
        return compileOperation(schema, document, operation)({ variables: coerced });
      });
      expect(compiled).toEqual(
        await outcomeOf((schema) => execute({ schema, document, variableValues: variables })),
      );
    }),
    { seed: 13, numRuns: 400, endOnFailure: true },
  );
});

test('each item of a list gets arguments of its own', async () => {
  const schema = buildSchema('type Query { items: [Item] } type Item { last(list: [Int]): Int }');
  const document = parse('{ items { last(list: [1, 2, 3]) } }');
  const items = [1, 2, 3].map(() => ({ last: ({ list }) => list.pop() }));
  const run = compileOperation(schema, document, getOperationAST(document));
  expect(await run({ rootValue: { items }, variables: {} })).toEqual({
    data: { items: [{ last: 3 }, { last: 3 }, { last: 3 }] },
  });
});
