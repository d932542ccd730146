import type { Log } from '@orrery/runtime';
import {
  isAbstractType,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type GraphQLResolveInfo,
  type GraphQLSchema,
} from 'graphql';
import { wrapField, type Field } from '../schema/wrap-field.ts';
import type { CacheDeclaration } from './declaration.ts';
import type { Reads } from './reads.ts';

type Tracked = { readonly reads?: Reads | undefined };

/** Each `Type.field` that has a resolver of the service's own, and is not declared. */
export function undeclaredResolvers(
  resolvers: object,
  declared: CacheDeclaration<unknown>['resolvers'],
  { log, isKitResolver }: { log: Log; isKitResolver: (resolver: unknown) => boolean },
): Set<string> {
  const all = new Map(
    Object.entries(resolvers).flatMap(([type, fields]) =>
      Object.entries(Object(fields)).map(([name, resolver]) => [`${type}.${name}`, resolver]),
    ),
  );
  const undeclared = new Set(all.keys().filter((coordinate) => !isKitResolver(all.get(coordinate))));
  for (const [type, names] of Object.entries(declared))
    for (const name of names)
      if (!undeclared.delete(`${type}.${name}`) && !all.has(`${type}.${name}`))
        log.warn(`the cache declares ${type}.${name}, which has no resolver`);
  return undeclared;
}

const notDeclared = (coordinate: string): string => `${coordinate} is not in cache.resolvers`;

/** Why no answer to a document can be kept, whatever it reads. */
export function undeclaredIn(
  schema: GraphQLSchema,
  document: DocumentNode,
  undeclared: ReadonlySet<string>,
): string | undefined {
  const types = new TypeInfo(schema);
  const used: string[] = [];
  visit(
    document,
    visitWithTypeInfo(types, {
      Field({ name }): void {
        const parent = types.getParentType();
        if (!parent) return;
        const objects = isAbstractType(parent) ? schema.getPossibleTypes(parent) : [parent];
        used.push(...objects.map((type) => `${type.name}.${name.value}`));
      },
      SelectionSet(): void {
        used.push(
          `${types.getParentType()?.name}.__resolveType`,
          `${types.getParentType()?.name}.__isTypeOf`,
        );
      },
    }),
  );
  const found = used.find((coordinate) => undeclared.has(coordinate));
  return found && notDeclared(found);
}

function entityAt({ path }: GraphQLResolveInfo): number | undefined {
  let place = path;
  while (place.prev?.prev) place = place.prev;
  return place.prev?.key === '_entities' && typeof place.key === 'number' ? place.key : undefined;
}

function forEntity<Result>(reads: Reads, entity: number | undefined, resolve: () => Result): Result {
  reads.entity = entity;
  try {
    return resolve();
  } finally {
    reads.entity = undefined;
  }
}

/** Has what a resolver asks loaders for be put down to its own entity, and not to all of the call's. */
export function attributeReads<Context extends Tracked>(
  field: Field<Context>,
  undeclared: ReadonlySet<string>,
): void {
  if (!field.resolve) return;
  if (field.name !== '_entities') {
    return wrapField(field, (inner) => (parent, args, context, info) => {
      const { reads } = context;
      return reads
        ? forEntity(reads, entityAt(info), () => inner(parent, args, context, info))
        : inner(parent, args, context, info);
    });
  }
  return wrapField(field, (inner) => (parent, args, context, info) => {
    const { reads } = context;
    const { representations } = args;
    if (!reads || !Array.isArray(representations)) return inner(parent, args, context, info);
    const isPlain = info.path.key === '_entities';
    if (isPlain) reads.entityCount = representations.length;
    for (const typename of new Set(representations.map((each) => String(each?.__typename)))) {
      const type = info.schema.getType(typename);
      for (const name of [
        typename,
        ...(isAbstractType(type) ? info.schema.getPossibleTypes(type).map(String) : []),
      ])
        if (undeclared.has(`${name}.__resolveReference`))
          reads.reason ??= notDeclared(`${name}.__resolveReference`);
    }
    return representations.flatMap((one, index) =>
      forEntity(reads, isPlain ? index : undefined, () =>
        inner(parent, { representations: [one] }, context, info),
      ),
    );
  });
}
