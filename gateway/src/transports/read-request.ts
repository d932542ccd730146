import { parseExactJson, type Exchange, type StreamRequest } from '@orrery/runtime';
import { isDataObject, type DataObject } from '../subgraphs/subgraph-answer.ts';

function parametersOf(search: string): DataObject | undefined {
  try {
    return Object.fromEntries(
      Array.from(new URLSearchParams(search), ([name, value]) => [
        name,
        name === 'variables' || name === 'extensions' ? parseExactJson(value) : value,
      ]),
    );
  } catch {
    return undefined;
  }
}

/** Relay's clients call it `doc_id` or `id`, and over a socket it may be among the extensions. */
export function documentIdIn(given: object): string | undefined {
  const { documentId, doc_id: relayId, id, extensions }: DataObject = { ...given };
  return [documentId, relayId, id, Object(extensions).documentId].find((each) => typeof each === 'string');
}

/** The operation in a GET's URL or a POST's body. Undefined if a parameter is not of its type. */
export function readRequest({ request, search }: Exchange, body: unknown): StreamRequest | undefined {
  const given = request.method === 'GET' ? parametersOf(search) : body;
  if (!isDataObject(given)) return undefined;
  const { operationName = null, variables = null, extensions = null } = given;
  const query = given.query || '';
  return typeof query === 'string' &&
    (operationName === null || typeof operationName === 'string') &&
    (variables === null || isDataObject(variables)) &&
    (extensions === null || isDataObject(extensions))
    ? { query, documentId: query ? undefined : documentIdIn(given), operationName, variables, extensions }
    : undefined;
}

export function namesOperation({ query, documentId, extensions }: StreamRequest): boolean {
  return !!(query || documentId || extensions?.persistedQuery);
}
