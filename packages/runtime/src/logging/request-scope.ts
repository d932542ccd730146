import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { chooseLanguage, type Language } from '../text/language.ts';
import type { Log } from './log.ts';
import { traceContextOf } from './trace-context.ts';

/** What every layer knows about the request that it is working for. */
export interface RequestScope {
  /** The `x-request-id`, the same in every service that the request reaches. */
  readonly id: string;
  /** The better of Orrery's own two languages. */
  readonly language: Language;
  /** The client's header, for `translate`. */
  readonly acceptLanguage?: string | undefined;
  readonly log: Log;
  /** The caller's trace headers, which are passed on even if this process traces nothing. */
  readonly traceContext?: Readonly<Record<string, string>> | undefined;
  /** Added to the request's one log line. */
  readonly notes: Record<string, string | number | undefined>;
}

// The id goes into headers and logs, so any other text is replaced.
const acceptableId = /^[\w.:=+/@-]{1,128}$/;

export function createRequestScope({ headers }: IncomingMessage, log: Log): RequestScope {
  const given = headers['x-request-id'];
  const id = typeof given === 'string' && acceptableId.test(given) ? given : randomUUID();
  const traceContext = traceContextOf(headers);
  // Each error is negotiated for itself, so the list is kept short.
  const acceptLanguage = headers['accept-language']?.slice(0, 256);
  return { id, language: chooseLanguage(acceptLanguage), acceptLanguage, log, traceContext, notes: {} };
}
