import { setTimeout as sleep } from 'node:timers/promises';
import {
  ApiError,
  cacheHeader,
  hasClientCode,
  limitExceeded,
  outcomeUnknown,
  subgraphUnavailable,
} from '@orrery/runtime';
import type { Dispatcher } from 'undici';
import type { ResolvedOptions } from '../config/read-config.ts';
import type { CallContext, Tally } from './call-context.ts';
import { exchange } from './exchange.ts';
import { freshnessOf } from './freshness.ts';
import type { Posting, PostOutcome } from './post.ts';
import { refusalBy } from './refusals.ts';
import type { Headers } from './request-headers.ts';
import { parseSubgraphAnswer, type SubgraphAnswer, type SubgraphError } from './subgraph-answer.ts';
import type { SubgraphHealth } from './subgraph-health.ts';
import type { UploadCall } from './uploads.ts';

export interface Endpoint {
  readonly name: string;
  readonly url: URL;
  readonly options: ResolvedOptions;
  readonly dispatcher: Dispatcher;
  readonly maxBytes: number;
}

interface Call {
  readonly headers: Headers;
  readonly body: string | UploadCall;
  readonly isMutation: boolean;
}

type HttpAnswer = PostOutcome & { kind: 'answer' };

/** The first retry is at once, since it is usually for a kept-alive connection that had just been closed. */
const retryPausesMs = [0, 40, 160];

const resultIn = ({ body, headers }: HttpAnswer, { options }: Endpoint): SubgraphAnswer | undefined =>
  parseSubgraphAnswer(body, String(headers['content-type']), options);

/** Sends a request of the gateway's own. A subgraph that wants a token or a header for everything is up too. */
export async function isUp(endpoint: Endpoint, headers: Headers): Promise<boolean> {
  const { dispatcher, url, options, maxBytes } = endpoint;
  let bytes = 0;
  const onBytes = (count: number): boolean => (bytes += count) <= maxBytes;
  const posting = {
    url,
    headers,
    body: '{"query":"{ __typename }"}',
    timeoutMs: options.timeoutMs,
    cancel: undefined,
    onBytes,
  };
  const outcome = await exchange(dispatcher, posting, maxBytes);
  if (outcome.kind !== 'answer' || outcome.status > 500) return false;
  return [400, 401, 403, 429].includes(outcome.status) || !!resultIn(outcome, endpoint);
}

/** The result in an answer, or the refusal. Undefined for an outage. */
function readAnswer(
  endpoint: Endpoint,
  outcome: HttpAnswer,
  tally: Tally,
): SubgraphAnswer | ApiError | undefined {
  const { status, headers } = outcome;
  const parsed = status <= 500 ? resultIn(outcome, endpoint) : undefined;
  const refusal = refusalBy(endpoint.name, status, headers['retry-after']);
  const withCode = (error: SubgraphError): SubgraphError =>
    error.isPublic && !hasClientCode(error.extensions)
      ? { ...error, extensions: { ...error.extensions, ...refusal?.options.details, code: refusal?.code } }
      : error;
  const result = refusal && parsed ? { ...parsed, errors: parsed.errors.map(withCode) } : parsed;
  // Apollo Server answers 500 when a subgraph's `context` throws, even at a bad token.
  const speaksForItself =
    (status !== 500 && !refusal) ||
    (!!result?.errors.length &&
      result.errors.every(({ extensions, isPublic }) => isPublic || hasClientCode(extensions)));
  const answer = (speaksForItself && result) || refusal;
  if (!answer) return undefined;
  if (result) [result.headers, result.body] = [headers, outcome.body];

  tally.maxAge = Math.min(tally.maxAge ?? Infinity, freshnessOf(headers).anywhere);
  for (const name of endpoint.options.returnHeaders)
    for (const value of [headers[name] ?? []].flat()) (tally.headers ??= []).push([name, value]);

  return answer;
}

/** One call, with its deadline and its retries. It throws the `ApiError` for the fields that it was for. */
export async function send(
  endpoint: Endpoint,
  health: SubgraphHealth,
  { headers, body, isMutation }: Call,
  { tally, gone }: CallContext,
): Promise<SubgraphAnswer> {
  const { name, url, dispatcher, maxBytes } = endpoint;
  if (tally.timedOut?.has(name) || !(await health.admit())) throw subgraphUnavailable(name);
  const deadline = performance.now() + endpoint.options.timeoutMs - (tally.lostMs?.get(name) ?? 0);
  const upload = typeof body === 'string' ? undefined : body;
  // A mutation that has been sent runs to its end, so that hanging up does not leave half of it done.
  const cancel = isMutation ? upload?.failed : gone;
  const cancelled = (): unknown => upload?.failed.reason ?? subgraphUnavailable(name);
  const onBytes = (count: number): boolean => (tally.bytes += count) <= maxBytes;
  // What an answer says for the cache must not take it past the limit.
  const onHeaders: Posting['onHeaders'] = headers[cacheHeader]
    ? (given) => void onBytes(-Math.min(Number(given[cacheHeader]) || 0, maxBytes))
    : undefined;

  for (let attempt = 0; ; attempt++) {
    if (cancel?.aborted) throw cancelled();
    const sentAt = performance.now();
    const outcome = await exchange(
      dispatcher,
      { url, headers, body, cancel, onBytes, onHeaders, timeoutMs: deadline - performance.now() },
      maxBytes,
    );
    if (outcome.kind === 'cancelled') throw cancelled();
    if (outcome.kind === 'too large')
      throw isMutation
        ? outcomeUnknown(name, outcome.cause)
        : limitExceeded('responseBytes', maxBytes, tally.bytes);

    const answered = outcome.kind === 'answer';
    // An upload's time is mostly its client's.
    const answeredInMs = answered && !upload ? performance.now() - sentAt : undefined;
    const answer = answered && readAnswer(endpoint, outcome, tally);
    if (answer) {
      health.record(true, answeredInMs);
      if (answer instanceof ApiError) throw answer;
      return answer;
    }

    const cause = answered ? new Error(`Status ${outcome.status}, and no usable result`) : outcome.cause;
    const isRedirect = answered && (outcome.status === 307 || outcome.status === 308);
    const mayHaveRun = isMutation && (answered ? !isRedirect : outcome.sent);
    const pause = upload ? undefined : retryPausesMs[attempt];
    if (outcome.kind === 'timeout') (tally.timedOut ??= new Set()).add(name);
    if (
      mayHaveRun ||
      isRedirect ||
      outcome.kind === 'timeout' ||
      pause === undefined ||
      performance.now() + pause >= deadline
    ) {
      health.record(false, answeredInMs);
      throw mayHaveRun ? outcomeUnknown(name, cause) : subgraphUnavailable(name, cause);
    }
    if (answered) tally.bytes -= outcome.body.length;
    await sleep(pause);
  }
}
