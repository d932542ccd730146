import { resolveText } from '../loaders/long-text.ts';
import { connectionResolvers, edgeResolvers, pageInfoResolvers } from '../paging/connection.ts';
import { paginationResolvers } from '../paging/offset-page.ts';
import { isDerived } from '../tables/derived-resolvers.ts';

const exported = new Set<unknown>([
  resolveText,
  ...[connectionResolvers, edgeResolvers, pageInfoResolvers, paginationResolvers].flatMap(Object.values),
]);

/** The kit's own resolvers read only what the cache can follow, so nobody has to declare them. */
export const isKitResolver = (resolver: unknown): boolean => exported.has(resolver) || isDerived(resolver);
