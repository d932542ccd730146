import { inComposer } from '../composer/in-composer.ts';
import type { DocumentsToCheck } from './invalid-documents.ts';

/* For a server, which must go on answering while large schemas are read. The functions of these names say what they do. */

export async function isSameSchema(one: string, other: string): Promise<boolean> {
  return one === other || inComposer('isSameSchema', [one, other]);
}

export function notServed(wanted: string, served: string): Promise<string[]> {
  return inComposer('notServed', [wanted, served]);
}

export function resolvedByOthers(
  supergraph: string,
  subgraph: string,
  fields: readonly string[],
): Promise<string[]> {
  return inComposer('resolvedByOthers', [supergraph, subgraph, fields]);
}

export function invalidDocuments(given: DocumentsToCheck): Promise<string[]> {
  return inComposer('invalidDocuments', given);
}
