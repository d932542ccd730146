import { Failure, reasonOf } from '@orrery/runtime/failure';
import { decodeText, readTextFile } from '@orrery/runtime/files';
import {
  buildClientSchema,
  buildSchema,
  getIntrospectionQuery,
  type GraphQLSchema,
  type IntrospectionQuery,
} from 'graphql';
import { buildSupergraph, clientSchemaOf } from './features.ts';

/** What clients see of a supergraph. SDL that is no supergraph is taken for an API schema as it is. */
export function apiSchemaOf(sdl: string): GraphQLSchema {
  return sdl.includes('join__Graph') ? clientSchemaOf(buildSupergraph(sdl)) : buildSchema(sdl);
}

/** The URL of a running gateway, or one that gives SDL. */
async function fetchApiSchema(url: string): Promise<GraphQLSchema> {
  const signal = AbortSignal.timeout(15_000);
  const asked = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: getIntrospectionQuery({ inputValueDeprecation: true, oneOf: true }) }),
    signal,
  });
  const text = await asked.text();
  const answer: { data?: IntrospectionQuery; errors?: { message: string }[] } =
    /^\s*\{\s*"(data|errors)"/.test(text) ? JSON.parse(text) : {};
  if (answer.data) return buildClientSchema(answer.data);
  if (answer.errors) throw new Error(`introspection failed: ${answer.errors[0]?.message}`);
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`it answered with status ${response.status}`);
  return apiSchemaOf(decodeText(await response.bytes()));
}

export async function readApiSchema(location: string): Promise<GraphQLSchema> {
  try {
    return /^https?:\/\//i.test(location)
      ? await fetchApiSchema(location)
      : apiSchemaOf(readTextFile(location));
  } catch (error) {
    throw new Failure(`Cannot use ${location} as the baseline: ${reasonOf(error).split('\n')[0]}`);
  }
}
