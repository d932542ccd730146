import type { DocumentStore } from '@apollo/server';
import type { DocumentNode } from 'graphql';
import { LRUCache } from 'lru-cache';

/** A document weighs its text, and about this much for each token of it, with what is compiled from it. */
const bytesPerToken = 1000;

/** Apollo Server's own store sizes a document by its JSON, which leaves out most of its memory. */
export function documentStore(): DocumentStore {
  const documents = new LRUCache<string, DocumentNode>({
    maxSize: 16 * 1024 * 1024,
    sizeCalculation: ({ loc, tokenCount = 1 }) => 3 * (loc?.end ?? 0) + bytesPerToken * tokenCount,
  });
  return {
    get: async (key) => documents.get(key),
    set: async (key, document) => void documents.set(key, document),
    delete: async (key) => documents.delete(key),
  };
}
