import type { GraphQLResolveInfo } from 'graphql';
import { paginationResolvers } from '../paging/offset-page.ts';
import { keyName, type Catalog, type CatalogType } from './catalog.ts';
import type { Row } from './read-rows.ts';

export type ResolverMap = Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>>;

interface Context {
  readonly load: Readonly<Record<string, Readonly<Record<string, (...keys: unknown[]) => unknown>>>>;
  readonly spend: (bytes: number) => void;
}

type Resolver = (parent: Row, args: unknown, context: Context, info: GraphQLResolveInfo) => unknown;

const readers = new WeakMap<object, string>();
const referenceResolvers = new WeakSet<object>();

/** For a derived resolver of a field, the one property that it reads of its parent. */
export const propertyReadBy = (resolver: unknown): string | undefined => readers.get(Object(resolver));

export const isDerived = (resolver: unknown): boolean =>
  readers.has(Object(resolver)) || referenceResolvers.has(Object(resolver));

function reading(property: string, show: (value: unknown, context: Context) => unknown): Resolver {
  const resolver: Resolver = (parent, _, context) => show(parent[property], context);
  readers.set(resolver, property);
  return resolver;
}

const asReference = (id: unknown): object | null => (id === null || id === undefined ? null : { id });

/** Aliases can repeat a text that was read once. */
function metered(text: unknown, { spend }: Context): unknown {
  if (typeof text === 'string') spend(Buffer.byteLength(text));
  return text;
}

function byReference({ table, keys }: CatalogType): object {
  const loaders = keys.map((key) => ({ key, name: `by${keyName(key)}` }));
  const resolver = (reference: Row, { load }: Context): unknown => {
    const found = loaders.find(({ key }) => key.every((field) => (reference[field] ?? null) !== null));
    return found ? load[table]?.[found.name]?.(...found.key.map((field) => reference[field])) : null;
  };
  referenceResolvers.add(resolver);
  return resolver;
}

/** A service's resolvers, over those that follow from its catalogue. */
export function withDerivedResolvers({ types, pages }: Catalog, own: ResolverMap): ResolverMap {
  const derived = new Map<string, object>();
  for (const [name, type] of Object.entries(types))
    derived.set(name, {
      ...(type.keys.length > 0 && { __resolveReference: byReference(type) }),
      ...Object.fromEntries(type.texts.map((field) => [field, reading(field, metered)])),
      ...Object.fromEntries(
        Object.entries(type.links).map(([field, id]) => [field, reading(id, asReference)]),
      ),
    });
  for (const [name, field] of Object.entries(pages))
    derived.set(name, { [field]: reading('rows', (rows) => rows) }).set('Pagination', paginationResolvers);
  return {
    ...own,
    ...Object.fromEntries(Array.from(derived, ([name, fields]) => [name, { ...fields, ...own[name] }])),
  };
}
