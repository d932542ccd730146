// Made-up data for any schema. A value depends only on its object and its field, so every subgraph agrees on it.
import { crc32 } from 'node:zlib';
import {
  getNullableType,
  getOperationAST,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isRequiredInputField,
  parse,
  typeFromAST,
} from 'graphql';

/** The second round keeps texts that are alike from giving numbers that are. */
export const numberFor = (text) => crc32(String(crc32(text)));

function leafOf(type, n) {
  if (isEnumType(type)) return type.getValues()[n % type.getValues().length].name;
  return { Int: n % 1000, Float: (n % 1000) / 8, Boolean: n % 2 === 0 }[type.name] ?? n.toString(36);
}

/** For `execute`'s `fieldResolver`. `whole` is the unsplit schema, whichever one is being executed. */
export function resolverFor(whole) {
  function valueOf(type, seed) {
    const n = numberFor(seed);
    if (!isNonNullType(type) && n % 23 === 0) return null;
    const inner = getNullableType(type);
    if (isListType(inner))
      return Array.from({ length: [0, 2, 2, 3][n % 12] ?? 1 }, (_, at) =>
        valueOf(inner.ofType, `${n} ${at}`),
      );
    if (isLeafType(inner)) return leafOf(inner, n);
    const types = isAbstractType(inner) ? whole.getPossibleTypes(inner) : [inner];
    return { __typename: types[n % types.length].name, id: n.toString(36) };
  }

  return (parent, args, _, { parentType, fieldName }) => {
    if (fieldName === '_entities') return args.representations;
    const { type } = whole.getType(parentType.name).getFields()[fieldName];
    // There is one Query, however it is reached.
    const id = parentType.name === 'Query' ? 'root' : parent?.id;
    if (fieldName === 'id' && String(type) === 'ID!') return id;
    return valueOf(type, `${id} ${parentType.name}.${fieldName} ${JSON.stringify(args)}`);
  };
}

/** A value with all that its type requires. A number is a full page, as lists in applications are. */
export function inputOf(type, seed) {
  const inner = getNullableType(type);
  if (isListType(inner)) return [inputOf(inner.ofType, seed)];
  if (!isInputObjectType(inner)) return inner.name === 'Int' ? 100 : leafOf(inner, numberFor(seed));
  const fields = Object.values(inner.getFields());
  return Object.fromEntries(
    (inner.isOneOf ? fields.slice(0, 1) : fields.filter(isRequiredInputField)).map(({ name, type }) => [
      name,
      inputOf(type, seed + name),
    ]),
  );
}

export function withVariables(schema, query) {
  const variables = getOperationAST(parse(query))
    .variableDefinitions.filter(({ defaultValue }) => !defaultValue)
    .map(({ variable: { name }, type }) => [
      name.value,
      inputOf(typeFromAST(schema, type), query + name.value),
    ]);
  return { query, variables: Object.fromEntries(variables) };
}
