import { Failure, reasonOf } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import { Source } from 'graphql';
import { z } from 'zod';
import type { SubgraphConfig } from './config/read-config.ts';

const serviceAnswer = z.object({ data: z.object({ _service: z.object({ sdl: z.string() }) }) });

type Send = (
  url: URL,
  request: { method: string; headers: Record<string, string>; body: string; signal: AbortSignal },
) => Promise<{ readonly status: number; json(): Promise<unknown> }>;

/** The schema that a running subgraph serves. */
export async function askSubgraph(
  url: string,
  headers: Readonly<Record<string, string>>,
  send: Send = fetch,
): Promise<string> {
  try {
    // As the gateway does, it sends a URL's user and password as Basic authorization.
    const { username, password } = new URL(url);
    const basic = Buffer.from(`${decodeURIComponent(username)}:${decodeURIComponent(password)}`).toString(
      'base64',
    );
    const response = await send(Object.assign(new URL(url), { username: '', password: '' }), {
      method: 'POST',
      headers: {
        ...(username && { authorization: `Basic ${basic}` }),
        ...headers,
        'content-type': 'application/json',
      },
      body: JSON.stringify({ query: '{ _service { sdl } }' }),
      signal: AbortSignal.timeout(5000),
    });
    const answer = serviceAnswer.safeParse(await response.json().catch(() => undefined));
    if (answer.success) return answer.data.data._service.sdl;
    throw new Error(`it answered with status ${response.status} and no "_service { sdl }"`);
  } catch (error) {
    throw new Failure(`Cannot get the schema from ${url}: ${reasonOf(error)}.`);
  }
}

/** A subgraph's schema, named after where it came from so that errors can point there. */
export async function loadSchema(
  { name, schema }: Pick<SubgraphConfig, 'name' | 'schema'>,
  send?: Send,
): Promise<Source> {
  try {
    if ('file' in schema) return new Source(readTextFile(schema.file), schema.file);
    if ('url' in schema) return new Source(await askSubgraph(schema.url, schema.headers, send), schema.url);
    return new Source(schema.sdl, schema.origin ?? 'sdl');
  } catch (error) {
    throw new Failure(`[${name}] ${reasonOf(error)}`);
  }
}

/** The same subgraphs with their schemas read in, as they are now. */
export function loadSubgraphs(
  subgraphs: readonly SubgraphConfig[],
  senderOf?: (name: string) => Send | undefined,
): Promise<SubgraphConfig[]> {
  return Promise.all(
    subgraphs.map(async (subgraph) => {
      const { body, name } = await loadSchema(subgraph, senderOf?.(subgraph.name));
      return { ...subgraph, schema: { sdl: body, origin: name } };
    }),
  );
}
