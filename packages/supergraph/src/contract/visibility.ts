import {
  getNamedType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isRequiredArgument,
  isUnionType,
  type GraphQLArgument,
  type GraphQLNamedType,
  type GraphQLSchema,
} from 'graphql';
import type { Contract } from './contract.ts';

/** By `Type`, `Type.member` or `Type.field(argument:)`. */
export type Tags = ReadonlyMap<string, readonly string[]>;

/** The coordinates that a contract keeps, and what it cannot do without. */
export function visibleIn(
  schema: GraphQLSchema,
  tags: Tags,
  { includeTags = [], excludeTags = [] }: Contract,
): { visible: ReadonlySet<string>; problems: string[] } {
  const has = (coordinate: string, wanted: readonly string[]): boolean =>
    !!tags.get(coordinate)?.some((tag) => wanted.includes(tag));
  const isExcluded = (coordinate: string): boolean => has(coordinate, excludeTags);
  const isKept = (type: GraphQLNamedType, member: string): boolean => {
    const coordinate = `${type.name}.${member}`;
    const needsTag = includeTags.length > 0 && (isObjectType(type) || isInterfaceType(type));
    return (
      !isExcluded(coordinate) && (!needsTag || has(type.name, includeTags) || has(coordinate, includeTags))
    );
  };
  function isShown(type: GraphQLNamedType): boolean {
    if (isExcluded(type.name)) return false;
    if (isUnionType(type)) return type.getTypes().some(isShown);
    if (isEnumType(type)) return type.getValues().some(({ name }) => isKept(type, name));
    return !('getFields' in type) || Object.keys(type.getFields()).some((name) => isKept(type, name));
  }

  const [visible, problems]: [Set<string>, string[]] = [new Set(), []];
  const [reached, returned] = [new Set<GraphQLNamedType>(), new Set<GraphQLNamedType>()];

  function keep(coordinate: string, type: GraphQLNamedType): void {
    visible.add(coordinate);
    if (!isShown(type))
      return void problems.push(`${coordinate} is in it, but its type ${type.name} is hidden.`);
    reached.add(type);
    if (!isInterfaceType(type) || returned.has(type)) return undefined;
    returned.add(type);
    const { objects, interfaces } = schema.getImplementations(type);
    return [...objects, ...interfaces].filter(isShown).forEach((each) => reached.add(each));
  }
  function keepInputs(inputs: readonly GraphQLArgument[], coordinateOf: (name: string) => string): void {
    for (const input of inputs) {
      const coordinate = coordinateOf(input.name);
      if (!isExcluded(coordinate)) keep(coordinate, getNamedType(input.type));
      else if (isRequiredArgument(input)) problems.push(`${coordinate} is required, so it cannot be hidden.`);
    }
  }

  const query = schema.getQueryType();
  if (!query || !isShown(query)) problems.push('It has no query.');
  for (const root of [query, schema.getMutationType(), schema.getSubscriptionType()])
    if (root && isShown(root)) reached.add(root);
  for (const { name, args } of schema.getDirectives())
    keepInputs(args, (argument) => `@${name}(${argument}:)`);

  for (const type of reached) {
    visible.add(type.name);
    if (isEnumType(type)) {
      for (const { name } of type.getValues()) if (isKept(type, name)) visible.add(`${type.name}.${name}`);
    } else if (isInputObjectType(type)) {
      keepInputs(
        Object.values(type.getFields()).map((field) => ({ ...field, extensions: {} })),
        (name) => `${type.name}.${name}`,
      );
    } else if (isUnionType(type)) {
      for (const member of type.getTypes().filter(isShown)) reached.add(member);
    } else if (isObjectType(type) || isInterfaceType(type)) {
      for (const above of type.getInterfaces().filter(isShown)) reached.add(above);
      for (const { name, args, type: given } of Object.values(type.getFields()).filter((each) =>
        isKept(type, each.name),
      )) {
        keep(`${type.name}.${name}`, getNamedType(given));
        keepInputs(args, (argument) => `${type.name}.${name}(${argument}:)`);
      }
    }
  }
  return { visible, problems };
}
