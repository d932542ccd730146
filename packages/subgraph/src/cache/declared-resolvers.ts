import { Failure, type Log } from '@orrery/runtime';
import {
  isAbstractType,
  isObjectType,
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

/** By each `Type.field` that the declaration keeps out of the cache, the reason. */
export type Excluded = ReadonlyMap<string, string>;

export function excludedFields(
  resolvers: object,
  { resolvers: listed, except = [] }: Pick<CacheDeclaration<unknown>, 'resolvers' | 'except'>,
  { log, isKitResolver }: { log: Log; isKitResolver: (resolver: unknown) => boolean },
): Excluded {
  const all = new Map(
    Object.entries(resolvers).flatMap(([type, fields]) =>
      Object.entries(Object(fields)).map(([name, resolver]) => [`${type}.${name}`, resolver]),
    ),
  );
  const unlisted = new Set(listed && all.keys().filter((coordinate) => !isKitResolver(all.get(coordinate))));
  for (const [type, names] of Object.entries(listed ?? {}))
    for (const name of names)
      if (!unlisted.delete(`${type}.${name}`) && !all.has(`${type}.${name}`))
        log.warn(`the cache declares ${type}.${name}, which has no resolver`);
  return new Map([
    ...Array.from(unlisted, (each) => [each, `${each} is not in cache.resolvers`] as const),
    ...except.map((each) => [each, `${each} is in cache.except`] as const),
  ]);
}

/** A misspelt exception would leave its field cached. */
export function requireKnownExceptions(schema: GraphQLSchema, except: readonly string[] = []): void {
  for (const coordinate of except) {
    const [typeName = '', field = '', ...more] = coordinate.split('.');
    const type = schema.getType(typeName);
    const isField = isObjectType(type) && field in type.getFields();
    if (more.length > 0 || !(isField || (type && /^__(resolveReference|resolveType|isTypeOf)$/.test(field))))
      throw new Failure(
        `cache.except has ${coordinate}, which is not a field of an object type, such as Query.books.`,
      );
  }
}

/** Why no answer to a document can be kept, whatever it reads. */
export function excludedIn(
  schema: GraphQLSchema,
  document: DocumentNode,
  excluded: Excluded,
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
  return used.map((coordinate) => excluded.get(coordinate)).find(Boolean);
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
export function attributeReads<Context extends Tracked>(field: Field<Context>, excluded: Excluded): void {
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
        reads.reason ??= excluded.get(`${name}.__resolveReference`);
    }
    return representations.flatMap((one, index) =>
      forEntity(reads, isPlain ? index : undefined, () =>
        inner(parent, { representations: [one] }, context, info),
      ),
    );
  });
}
