import { Failure, reasonOf } from '@orrery/runtime/failure';
import { decodeText, readTextFile } from '@orrery/runtime/files';
import {
  buildClientSchema,
  getIntrospectionQuery,
  type GraphQLSchema,
  type IntrospectionOptions,
  type IntrospectionQuery,
} from 'graphql';
import { apiSchemaOf, isSupergraph } from '../api-schema.ts';
import { readGuardNotes, type GuardNote } from '../guard-notes.ts';

/** What a change is compared with. */
export interface Baseline {
  readonly schema: string | IntrospectionQuery;
  readonly supergraph?: string | undefined;
  /** Undefined if it does not say. */
  readonly guardNotes?: readonly GuardNote[] | undefined;
}

/** `isOurs`: this version composed it, so with no list of guards it has none. */
export function baselineOf(sdl: string, { isOurs = false } = {}): Baseline {
  return {
    schema: sdl,
    supergraph: isSupergraph(sdl) ? sdl : undefined,
    guardNotes: readGuardNotes(sdl) ?? (isOurs ? [] : undefined),
  };
}

/** What its clients see. */
export function apiOf({ schema }: Baseline): GraphQLSchema {
  return typeof schema === 'string' ? apiSchemaOf(schema) : buildClientSchema(schema);
}

interface Introspected {
  readonly data?: IntrospectionQuery;
  readonly errors?: readonly { readonly message: string }[];
}

/** The fullest first. Apollo Gateway refuses `isOneOf`, and older servers deprecated arguments too. */
const introspections: readonly IntrospectionOptions[] = [
  { inputValueDeprecation: true, oneOf: true },
  { inputValueDeprecation: true },
  {},
];

/** The URL of a running gateway, or one that gives SDL. */
async function fetchBaseline(url: string, headers: Readonly<Record<string, string>>): Promise<Baseline> {
  // A redirect would take the headers to whichever host it names.
  const redirect = Object.keys(headers).length > 0 ? 'error' : 'follow';
  const options = { signal: AbortSignal.timeout(15_000), redirect } as const;
  async function introspect(extras: IntrospectionOptions): Promise<Introspected> {
    const asked = await fetch(url, {
      ...options,
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify({ query: getIntrospectionQuery(extras) }),
    });
    const text = await asked.text();
    return asked.status !== 405 && /^\s*\{\s*"(data|errors)"/.test(text) ? JSON.parse(text) : {};
  }
  let answer: Introspected = {};
  for (const extras of introspections) {
    answer = await introspect(extras);
    if (answer.data || !answer.errors) break;
  }
  if (answer.data) return { schema: answer.data };
  if (answer.errors) throw new Error(`introspection failed: ${answer.errors[0]?.message}`);
  const response = await fetch(url, { ...options, headers });
  if (!response.ok) throw new Error(`it answered with status ${response.status}`);
  return baselineOf(decodeText(await response.bytes()));
}

export async function readBaseline(
  location: string,
  headers: Readonly<Record<string, string>> = {},
): Promise<Baseline> {
  try {
    const baseline = /^https?:\/\//i.test(location)
      ? await fetchBaseline(location, headers)
      : baselineOf(readTextFile(location));
    // Here its errors can name it.
    apiOf(baseline);
    return baseline;
  } catch (error) {
    throw new Failure(`Cannot use ${location} as the baseline: ${reasonOf(error).split('\n')[0]}`);
  }
}
