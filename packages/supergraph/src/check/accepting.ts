import {
  getNamedType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isUnionType,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';

/** By type, the coordinates through which a client gets to it. */
function waysTo(schema: GraphQLSchema): Map<string, { to: string; via: string }[]> {
  const ways = Object.values(schema.getTypeMap()).flatMap((type) => {
    if (isUnionType(type)) return type.getTypes().map(({ name }) => ({ to: name, via: type.name }));
    const way = (via: string, to: GraphQLType): { to: string; via: string } => ({
      to: getNamedType(to).name,
      via: `${type.name}.${via}`,
    });
    if (isInputObjectType(type))
      return Object.values(type.getFields()).map((field) => way(field.name, field.type));
    if (!isObjectType(type) && !isInterfaceType(type)) return [];
    const fields = Object.values(type.getFields()).flatMap(({ name, type: returned, args }) => [
      way(name, returned),
      ...args.map((argument) => way(`${name}.${argument.name}`, argument.type)),
    ]);
    return [...fields, ...type.getInterfaces().map(({ name }) => ({ to: type.name, via: name }))];
  });
  return Map.groupBy(ways, ({ to }) => to);
}

export function isWithin(coordinate: string, outer: string): boolean {
  return coordinate === outer || coordinate.startsWith(`${outer}.`);
}

/** Accepting a coordinate accepts all that is inside it, and the types that go because only it led to them. */
export function acceptance(
  accepted: readonly string[],
  before: GraphQLSchema,
  after: GraphQLSchema,
): (coordinate: string) => boolean {
  const ways = waysTo(before);
  const isNamed = (coordinate: string): boolean => accepted.some((outer) => isWithin(coordinate, outer));
  const typeOf = (coordinate: string): string => coordinate.split('.')[0] ?? '';
  const leadsTo = (name: string): string[] => {
    const type = before.getType(name);
    const isRoot = type === before.getMutationType() || type === before.getSubscriptionType();
    return isRoot && isObjectType(type)
      ? Object.keys(type.getFields()).map((field) => `${name}.${field}`)
      : (ways.get(name) ?? []).map(({ via }) => via);
  };

  // All that went, less each that can still be reached in a way that was not accepted.
  const orphans = new Set(
    accepted.length > 0 ? Object.keys(before.getTypeMap()).filter((name) => !after.getType(name)) : [],
  );
  const isRootField = (name: string, via: string): boolean => typeOf(via) === name && !ways.has(name);
  for (let size = Infinity; orphans.size < size;) {
    size = orphans.size;
    for (const name of orphans)
      if (leadsTo(name).some((via) => !isNamed(via) && (isRootField(name, via) || !orphans.has(typeOf(via)))))
        orphans.delete(name);
  }
  return (coordinate) => isNamed(coordinate) || orphans.has(typeOf(coordinate));
}
