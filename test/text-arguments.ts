import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
} from 'graphql';

/** Characters that reorder, expand, vanish, change with their neighbours, or mean something to a parser. */
export const units = Array.from('\u0301\u0316\u0345\u0f73\uff9e\u200b\ufe0f\u{1d165}ﷺΣİß하火ก🪐 \n-"@.0a');

/** A letter, then a run of each unit, `length` UTF-16 units in all. */
export function awkwardText(chosen, length) {
  return `a${chosen.map((unit) => unit.repeat(length / chosen.length / unit.length)).join('')}`;
}

const isText = (type) => ['String', 'ID', 'Date', 'DateTime'].includes(type.name);
const articleId = 'a0000000-0000-4000-8000-000000000001';
let made = 0;

/** A value that gets past the checks, so that the text beside it reaches the code that stores it. */
function plainValue(type, name, field) {
  const inner = getNullableType(type);
  if (isListType(inner)) return [plainValue(inner.ofType, name, field)];
  if (isInputObjectType(inner)) return valuesOf(Object.values(inner.getFields()), [], undefined, field);
  if (isEnumType(inner)) return inner.getValues()[0].name;
  if (inner.name === 'ID') return /article/i.test(name + field) ? articleId : '1';
  return inner.name === 'String' ? `plain${made++}@example.com` : 1;
}

function valuesOf(inputs, [step, ...rest], text, field) {
  function valueAt(type) {
    const inner = getNullableType(type);
    if (isListType(inner)) return [valueAt(inner.ofType)];
    return isInputObjectType(inner) ? valuesOf(Object.values(inner.getFields()), rest, text, field) : text;
  }
  return Object.fromEntries(
    inputs
      .filter(({ name, type }) => name === step || isNonNullType(type))
      .map(({ name, type }) => [name, name === step ? valueAt(type) : plainValue(type, name, field)]),
  );
}

function pathsIn(inputs) {
  return inputs.flatMap(({ name, type }) => {
    const named = getNamedType(type);
    if (isInputObjectType(named))
      return pathsIn(Object.values(named.getFields())).map((path) => [name, ...path]);
    return isText(named) ? [[name]] : [];
  });
}

/** Each place of a subgraph's schema where a client's text goes in, with an operation that puts it there. */
export function textArguments(schema) {
  const roots = { Query: 'query', Mutation: 'mutation', Subscription: 'subscription' };
  const entities = schema.getType('_Entity').getTypes();
  const entity = (type, selection) =>
    `_entities(representations: $keys) { ... on ${type.name} { ${selection} } }`;

  const keys = entities.map((type) => ({
    name: `the key of ${type.name}`,
    query: `query ($keys: [_Any!]!) { ${entity(type, 'id')} }`,
    variablesWith: (id) => ({ keys: [{ __typename: type.name, id }] }),
  }));
  const types = Object.values(schema.getTypeMap()).filter(
    (type) => isObjectType(type) && !type.name.startsWith('_'),
  );
  const args = types.flatMap((type) =>
    Object.values(type.getFields()).flatMap((field) =>
      pathsIn(field.args).map((path) => {
        const declared = field.args.map((argument) => `$${argument.name}: ${argument.type}`);
        const call = `${field.name}(${field.args.map(({ name }) => `${name}: $${name}`).join(', ')})`;
        const selection = isLeafType(getNamedType(field.type)) ? call : `${call} { __typename }`;
        const kind = roots[type.name];
        return {
          name: `${type.name}.${field.name}(${path.join('.')})`,
          query: kind
            ? `${kind} (${declared.join(', ')}) { ${selection} }`
            : `query ($keys: [_Any!]!, ${declared.join(', ')}) { ${entity(type, selection)} }`,
          variablesWith: (text) => ({
            ...valuesOf(field.args, path, text, field.name),
            ...(!kind && { keys: [{ __typename: type.name, id: '1' }] }),
          }),
        };
      }),
    ),
  );
  return [...keys, ...args];
}
