import { hash } from 'node:crypto';
import { badRequest, type StreamRequest } from '@orrery/runtime';
import { GraphQLError } from 'graphql';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';

/** Gives the text of a request's operation, which the request may only name. It throws the refusal. */
export type FindQuery = (request: StreamRequest) => string;

const persistedQuery = z.object({ version: z.literal(1), sha256Hash: z.string() });

/** Clients look for this message. */
const notFound = new GraphQLError('PersistedQueryNotFound', {
  extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' },
});

const malformed = badRequest(400, {
  en: 'A persisted query needs "version": 1 and a "sha256Hash".',
  fr: 'Une requête persistée exige « version » : 1 et un « sha256Hash ».',
});

const wrongHash = badRequest(400, {
  en: 'The "sha256Hash" is not that of the query.',
  fr: 'Le « sha256Hash » n’est pas celui de la requête.',
});

/** GraphQL over HTTP writes a document's id as `sha256:…`, and some tools write the hash alone. */
export const withoutAlgorithm = (id: string): string => id.replace(/^sha256:/, '');

export const isUnknownHash = (refusal: unknown): boolean => refusal === notFound;

/** Apollo's automatic persisted queries: a client sends a text with its hash once, and then the hash alone. */
export function persistedQueries(): FindQuery {
  const queries = new LRUCache<string, string>({
    max: 5000,
    maxSize: 16 * 1024 * 1024,
    sizeCalculation: (query) => query.length,
  });
  return ({ query, documentId, extensions }) => {
    if (documentId && !query) {
      const known = queries.get(withoutAlgorithm(documentId));
      if (!known) throw notFound;
      return known;
    }
    if (!extensions?.persistedQuery) return query;
    const id = persistedQuery.safeParse(extensions.persistedQuery).data?.sha256Hash;
    if (id === undefined) throw malformed;
    const text = query || queries.get(id);
    if (!text) throw notFound;
    if (query && hash('sha256', query) !== id) throw wrongHash;
    if (query) queries.set(id, query);
    return text;
  };
}
