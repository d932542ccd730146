import fc from 'fast-check';
import {
  doTypesOverlap,
  getNamedType,
  isAbstractType,
  isCompositeType,
  isObjectType,
  isRequiredArgument,
  isUnionType,
  parse,
  validate,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLSchema,
} from 'graphql';

export interface GeneratedOperation {
  readonly query: string;
  readonly variables: Record<string, unknown>;
}

/** By argument name, the values to choose from: scalars, and symbols for an enum's. Other arguments are left out, or their field is. */
export type ArgumentValues = Readonly<Record<string, readonly unknown[]>>;

const awkwardAliases = ['__proto__', 'constructor', 'id', 'name'];

function generate(schema: GraphQLSchema, values: ArgumentValues, dice: Iterator<number>): GeneratedOperation {
  const roll = (sides: number): number => Number(dice.next().value) % sides;
  const pick = <Item>(items: readonly Item[]): Item | undefined => items[roll(items.length)];
  const variables: Record<string, unknown> = {};
  const declarations: string[] = [];
  const fragments: string[] = [];
  const abstractTypes = Object.values(schema.getTypeMap()).filter(isAbstractType);
  let aliases = 0;

  function valueOf(type: string, value: unknown): string {
    const literal = typeof value === 'symbol' ? String(value.description) : JSON.stringify(value);
    if (roll(2) === 0) return literal;
    const name = `v${declarations.length}`;
    const isDefaulted = roll(3) === 0;
    declarations.push(`$${name}: ${type}${isDefaulted ? ` = ${literal}` : ''}`);
    if (!isDefaulted) variables[name] = typeof value === 'symbol' ? literal : value;
    return `$${name}`;
  }

  const condition = (): string =>
    roll(6) === 0 ? ` @${pick(['skip', 'include'])}(if: ${valueOf('Boolean!', roll(2) === 0)})` : '';

  function field({ name, args, type }: GraphQLField<unknown, unknown>, depth: number): string {
    const given = args
      .filter((argument) => argument.name in values && (isRequiredArgument(argument) || roll(2) === 0))
      .map(
        (argument) =>
          `${argument.name}: ${valueOf(String(argument.type), pick(values[argument.name] ?? []))}`,
      );
    const alias =
      given.length > 0 || roll(5) === 0 ? `${roll(6) === 0 ? pick(awkwardAliases) : `a${aliases++}`}: ` : '';
    const named = getNamedType(type);
    return `${alias}${name}${given.length > 0 ? `(${given.join(', ')})` : ''}${condition()}${isCompositeType(named) ? selections(named, depth - 1) : ''}`;
  }

  function selection(type: GraphQLCompositeType, depth: number): string {
    if (depth > 0 && roll(isAbstractType(type) ? 2 : 6) === 0) {
      const overlapping = abstractTypes.filter((other) => doTypesOverlap(schema, other, type));
      const related = isObjectType(type) || roll(3) === 0 ? overlapping : schema.getPossibleTypes(type);
      const on = pick<GraphQLCompositeType>([type, ...related]) ?? type;
      const inner = selections(on, depth - 1);
      if (roll(2) === 0) return `... on ${on.name}${condition()}${inner}`;
      return `...f${fragments.push(`fragment f${fragments.length + 1} on ${on.name}${inner}`)}${condition()}`;
    }
    const fields = Object.values(isUnionType(type) ? {} : type.getFields()).filter(
      (candidate) =>
        (depth > 0 || !isCompositeType(getNamedType(candidate.type))) &&
        candidate.args.every((argument) => argument.name in values || !isRequiredArgument(argument)),
    );
    const chosen = roll(12) > 0 && fields.length > 0 && pick(fields);
    return chosen ? field(chosen, depth) : '__typename';
  }

  function selections(type: GraphQLCompositeType, depth: number): string {
    return ` { ${Array.from({ length: 1 + roll(3) }, () => selection(type, depth)).join(' ')} }`;
  }

  const mutation = roll(6) === 0 ? schema.getMutationType() : undefined;
  const root = mutation ?? schema.getQueryType();
  const body = root ? selections(root, 4) : '';
  const head = `${mutation ? 'mutation' : 'query'}${declarations.length > 0 ? ` (${declarations.join(', ')})` : ''}`;
  return { query: [head + body, ...fragments].join('\n'), variables };
}

/** Valid operations with fragments, aliases, abstract types, `@skip`, `@include` and variables. */
export function operationsOf(
  schema: GraphQLSchema,
  values: ArgumentValues,
): fc.Arbitrary<GeneratedOperation> {
  return fc
    .infiniteStream(fc.noBias(fc.nat()))
    .map((dice) => generate(schema, values, dice))
    .filter(({ query }) => validate(schema, parse(query)).length === 0);
}
