import { reasonOf } from '@orrery/runtime';
import { ApiError } from '@orrery/subgraph';
import { askSubgraph } from '@orrery/supergraph';
import { notServed } from '@orrery/supergraph/check';
import type { Published } from '../models.ts';

type Headers = Readonly<Record<string, string>> | undefined;

/** Without its password and its query string, which may hold a key. */
export function shownUrl(url: string): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname;
}

export function servedSchema(url: string, headers: Headers): Promise<string> {
  return askSubgraph(url, headers ?? {}).catch((error: unknown) => {
    const advice = 'The registry has to reach it. Deploy it first, or give --header or --no-ask.';
    throw new ApiError('NOT_SERVED', `${reasonOf(error).replaceAll(url, shownUrl(url))} ${advice}`);
  });
}

export async function requireServed({ name, url, sdl }: Published, headers: Headers): Promise<void> {
  const served = await servedSchema(url, headers);
  let lacking: string[];
  try {
    lacking = await notServed(sdl, served);
  } catch (error) {
    lacking = [`What it serves is no subgraph schema: ${reasonOf(error).slice(0, 300)}`];
  }
  if (lacking.length === 0) return;
  const lines = [
    `${name} does not serve this schema yet at ${shownUrl(url)}. Deploy it first, or give --no-ask.`,
    ...lacking.slice(0, 20),
  ];
  throw new ApiError('NOT_SERVED', lines.join('\n  '));
}
