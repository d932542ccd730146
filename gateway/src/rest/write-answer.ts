import type { z } from 'zod';
import { callFunction } from '../config/hook-errors.ts';
import type { AnswerContext, RouteFunctions } from '../config/rest-types.ts';

export interface Written {
  readonly headers: Map<string, string>;
  readonly body: string | Buffer;
}

export const asJson = (body: string): Written => ({
  headers: new Map([['content-type', 'application/json; charset=utf-8']]),
  body,
});

export const noContent = (): Written => ({ headers: new Map(), body: '' });

/** Only what the schema describes is sent. The error, which is for the log, quotes no value. */
export function asDescribed(schema: z.ZodType, value: unknown): Written {
  const { data, error } = schema.safeParse(value);
  if (!error) return asJson(JSON.stringify(data) ?? 'null');
  const faults = error.issues
    .slice(0, 5)
    .map(({ path, code }) => `${path.join('.') || 'the body'} (${code})`);
  throw new Error(`The route's answer does not fit its schema at ${faults.join(', ')}`);
}

/** Its bytes may be a user's, so a browser must neither guess at their type nor run them. */
async function asFile(types: readonly string[], file: unknown): Promise<Written> {
  if (!(file instanceof Blob) || !types.includes(file.type))
    throw new Error(`The route's answer is not a Blob of type ${types.join(' or ')}`);
  const headers = new Map([
    ['content-type', file.type],
    ['x-content-type-options', 'nosniff'],
    ['content-security-policy', "default-src 'none'; sandbox"],
  ]);
  return { headers, body: Buffer.from(await file.arrayBuffer()) };
}

export async function writeAnswer(
  { answer, response, produces }: RouteFunctions,
  { data, result, status }: { readonly data: unknown; readonly result: unknown; readonly status: number },
  context: AnswerContext,
): Promise<Written> {
  const value = answer ? callFunction(() => answer(data, context)) : result;
  if (status === 204) return noContent();
  if (produces) return asFile(produces, value);
  return response ? asDescribed(response, value) : asJson(JSON.stringify(value));
}
