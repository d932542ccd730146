import {
  getNamedType,
  isObjectType,
  isScalarType,
  type FieldNode,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
} from 'graphql';
import { collectSubfields } from 'graphql/execution/collectFields.js';
import { paginationResolvers } from '../paging/offset-page.ts';
import { selects } from '../schema/selects.ts';
import { propertyReadBy, type ResolverMap } from './derived-resolvers.ts';
import { Deferred, type Selection } from './lookup.ts';

/** An arrow function that takes its parent apart, with no rest and no default, can see nothing else of it. */
const destructuring = /^(?:async\s*)?\(\s*(?:\)|\{([\w\s,:]*)\})/;

/** What the resolver of a field reads of its parent, or undefined if that cannot be told. */
function propertiesRead(field: string, resolver: unknown): string[] | undefined {
  if (resolver === undefined) return [field];
  const derived = propertyReadBy(resolver);
  if (derived) return [derived];
  const match =
    typeof resolver === 'function' && destructuring.exec(Function.prototype.toString.call(resolver));
  return match ? (match[1] ?? '').split(',').map((each) => each.split(':')[0]?.trim() ?? '') : undefined;
}

interface Service {
  readonly resolvers: ResolverMap;
  readonly owners: object;
}

function subfields(
  info: GraphQLResolveInfo,
  type: GraphQLObjectType,
  nodes: readonly FieldNode[],
): FieldNode[] {
  return [...collectSubfields(info.schema, info.fragments, info.variableValues, type, nodes).values()].flat();
}

/** All that the selected fields read of an object, sorted and joined by commas. */
function wantedOf(
  { resolvers, owners }: Service,
  info: GraphQLResolveInfo,
  type: unknown,
  nodes: readonly FieldNode[],
): string | undefined {
  if (!isObjectType(type) || type.isTypeOf || type.name in owners) return undefined;
  const wanted = new Set<string>();
  for (const field of new Set(subfields(info, type, nodes).map(({ name }) => name.value))) {
    const read = propertiesRead(field, resolvers[type.name]?.[field]);
    if (!read || `${type.name}.${field}` in owners) return undefined;
    for (const property of read) wanted.add(property);
  }
  return [...wanted].toSorted().join();
}

function selectionOf(service: Service, info: GraphQLResolveInfo, type: unknown): Selection {
  const row = wantedOf(service, info, type, info.fieldNodes);
  if (row === undefined || !isObjectType(type)) return {};
  const { resolvers } = service;
  const own = Object.entries(resolvers[type.name] ?? {});
  const [field, resolver] = own[0] ?? [];
  if (own.length !== 1 || !field || propertyReadBy(resolver) !== 'rows') return { row };

  const nodes = subfields(info, type, info.fieldNodes).filter(({ name }) => name.value === field);
  const isPlain = Object.values(resolvers.Pagination ?? {}).every((each) =>
    Object.values<unknown>(paginationResolvers).includes(each),
  );
  return {
    row,
    ofPage: wantedOf(service, info, getNamedType(type.getFields()[field]?.type), nodes),
    skipsHasMore: isPlain && !selects(info, 'pagination.hasMore'),
  };
}

/** The resolvers, such that a loader's result that one returns as it is has only the selected columns. */
export function withSelections(service: Service): ResolverMap {
  function narrowing(resolve: Function, entity?: string): unknown {
    // Both executors make a field's list of nodes anew when a condition's value differs.
    const known = new WeakMap<readonly FieldNode[], Selection>();
    function narrow(result: unknown, info: GraphQLResolveInfo): unknown {
      if (!(result instanceof Deferred)) return result;
      let selection = known.get(info.fieldNodes);
      if (!selection) {
        const type = entity ? info.schema.getType(entity) : getNamedType(info.returnType);
        known.set(info.fieldNodes, (selection = selectionOf(service, info, type)));
      }
      return result.narrowedTo(selection);
    }
    return entity
      ? (reference: unknown, context: unknown, info: GraphQLResolveInfo) =>
          narrow(resolve(reference, context, info), info)
      : (parent: unknown, args: unknown, context: unknown, info: GraphQLResolveInfo) =>
          narrow(resolve(parent, args, context, info), info);
  }

  function wrap(type: string, name: string, resolver: unknown): unknown {
    if (typeof resolver !== 'function' || propertyReadBy(resolver)) return resolver;
    if (name === '__resolveReference') return narrowing(resolver, type);
    return name.startsWith('__') ? resolver : narrowing(resolver);
  }

  return Object.fromEntries(
    Object.entries(service.resolvers).map(([type, fields = {}]) => [
      type,
      isScalarType(fields)
        ? fields
        : Object.fromEntries(Object.entries(fields).map(([name, each]) => [name, wrap(type, name, each)])),
    ]),
  );
}
