import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { chooseLanguage, type Language } from '../language.ts';
import type { Log } from '../log.ts';

/** What every layer knows about the request that it is working for. */
export interface RequestScope {
  /** The `x-request-id`, the same in every service that the request reaches. */
  readonly id: string;
  readonly language: Language;
  readonly log: Log;
  /** The caller's `traceparent`, which is passed on even if this process traces nothing. */
  readonly traceparent?: string | undefined;
  /** Added to the request's one log line. */
  readonly notes: Record<string, string | number | undefined>;
}

// The id goes into headers and logs, so any other text is replaced.
const acceptableId = /^[\w.:=+/@-]{1,128}$/;

export function createRequestScope({ headers }: IncomingMessage, log: Log): RequestScope {
  const given = headers['x-request-id'];
  const id = typeof given === 'string' && acceptableId.test(given) ? given : randomUUID();
  const traceparent = /^[\da-f-]{55}$/.exec(String(headers.traceparent))?.[0];
  return { id, language: chooseLanguage(headers['accept-language']), log, traceparent, notes: {} };
}
