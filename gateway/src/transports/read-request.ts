import type { IncomingMessage } from 'node:http';
import type { Exchange, StreamRequest } from '@orrery/runtime';
import { isDataObject, type DataObject } from '../subgraphs/subgraph-answer.ts';

function parametersOf(search: string): DataObject | undefined {
  try {
    return Object.fromEntries(
      Array.from(new URLSearchParams(search), ([name, value]) => [
        name,
        name === 'variables' || name === 'extensions' ? JSON.parse(value) : value,
      ]),
    );
  } catch {
    return undefined;
  }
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
    ? { query, operationName, variables, extensions }
    : undefined;
}

/** Whether any page could have had a browser send it, with no preflight. A POST is JSON, which needs one. */
export function mayBeForged({ method, headers }: IncomingMessage): boolean {
  return (
    method === 'GET' &&
    !headers['apollo-require-preflight'] &&
    !headers['x-apollo-operation-name'] &&
    !/^\s*application\/json\s*(;|$)/i.test(headers['content-type'] ?? '')
  );
}
