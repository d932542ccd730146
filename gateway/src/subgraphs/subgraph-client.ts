import { setTimeout as sleep } from 'node:timers/promises';
import {
  limitExceeded,
  outcomeUnknown,
  subgraphUnavailable,
  traceCall,
  traceHeaders,
  type Log,
} from '@orrery/runtime';
import type { Dispatcher } from 'undici';
import type { GatewaySettings } from '../settings.ts';
import type { CallContext } from './call-context.ts';
import { post } from './post.ts';
import { parseSubgraphAnswer, type DataObject, type SubgraphAnswer } from './subgraph-answer.ts';
import { createSubgraphHealth } from './subgraph-health.ts';

export interface SubgraphCall {
  readonly query: string;
  readonly variables: DataObject;
  readonly isMutation: boolean;
}

export interface SubgraphClient {
  readonly name: string;
  readonly url: URL;
  readonly isBreakerOpen: () => boolean;
  /** Gives a GraphQL result, or throws the `ApiError` for the fields that the call was for. */
  call(call: SubgraphCall, context: CallContext): Promise<SubgraphAnswer>;
}

export interface ClientOptions {
  readonly dispatcher: Dispatcher;
  readonly settings: GatewaySettings;
  readonly log: Log;
  readonly timeCall: (labels: { subgraph: string; outcome: string }, seconds: number) => void;
}

/** The first retry is at once, since it is usually for a kept-alive connection that had just been closed. */
const retryPausesMs = [0, 40, 160];

function sharedMaxAge(cacheControl: string | undefined): number {
  if (!cacheControl || /private|no-store|no-cache/i.test(cacheControl)) return 0;
  return Number(/\bmax-age=(\d{1,9})/i.exec(cacheControl)?.[1] ?? 0);
}

export function createSubgraphClient(name: string, url: URL, options: ClientOptions): SubgraphClient {
  const { dispatcher, settings, log } = options;
  const maxBytes = settings.ORRERY_MAX_RESPONSE_BYTES;
  const health = createSubgraphHealth(
    {
      failures: settings.ORRERY_BREAKER_FAILURES,
      openMs: settings.ORRERY_BREAKER_OPEN_MS,
      onChange: (open) =>
        log[open ? 'warn' : 'info']({ subgraph: name }, `circuit breaker ${open ? 'opened' : 'closed'}`),
    },
    isUp,
  );

  async function isUp(): Promise<boolean> {
    let bytes = 0;
    const outcome = await post(dispatcher, {
      url,
      headers: { 'content-type': 'application/json' },
      body: '{"query":"{ __typename }"}',
      timeoutMs: settings.ORRERY_SUBGRAPH_TIMEOUT_MS,
      cancel: undefined,
      onBytes: (count) => (bytes += count) <= maxBytes,
    });
    if (outcome.kind !== 'answer' || outcome.status >= 500) return false;
    // One that wants a token for everything is up too.
    return [401, 403, 429].includes(outcome.status) || !!parseSubgraphAnswer(outcome.body);
  }

  async function send(
    { query, variables, isMutation }: SubgraphCall,
    context: CallContext,
  ): Promise<SubgraphAnswer> {
    const { tally } = context;
    if (tally.timedOut?.has(name) || !(await health.admit())) throw subgraphUnavailable(name);
    const deadline = performance.now() + settings.ORRERY_SUBGRAPH_TIMEOUT_MS;
    const request = {
      url,
      headers: { ...context.headers, ...traceHeaders() },
      body: JSON.stringify({ query, variables }),
      // A mutation runs to its end, so that hanging up does not leave half of it done.
      cancel: isMutation ? undefined : context.gone,
      onBytes: (count: number): boolean => (tally.bytes += count) <= maxBytes,
    };

    for (let attempt = 0; ; attempt++) {
      if (request.cancel?.aborted) throw subgraphUnavailable(name);
      const outcome = await post(dispatcher, { ...request, timeoutMs: deadline - performance.now() });
      if (outcome.kind === 'cancelled') throw subgraphUnavailable(name);
      if (outcome.kind === 'too large') {
        throw isMutation
          ? outcomeUnknown(name, outcome.cause)
          : limitExceeded('responseBytes', maxBytes, tally.bytes);
      }

      const answered = outcome.kind === 'answer';
      const answer = answered && outcome.status < 500 && parseSubgraphAnswer(outcome.body);
      if (answer) {
        health.record(true);
        tally.maxAge = Math.min(tally.maxAge ?? Infinity, sharedMaxAge(outcome.headers['cache-control']));
        return answer;
      }

      const cause = answered ? new Error(`Status ${outcome.status}, and no usable result`) : outcome.cause;
      const mayHaveRun = isMutation && (answered || outcome.sent);
      const pause = retryPausesMs[attempt];
      if (outcome.kind === 'timeout') (tally.timedOut ??= new Set()).add(name);
      if (
        mayHaveRun ||
        outcome.kind === 'timeout' ||
        pause === undefined ||
        performance.now() + pause >= deadline
      ) {
        health.record(false);
        throw mayHaveRun ? outcomeUnknown(name, cause) : subgraphUnavailable(name, cause);
      }
      if (answered) tally.bytes -= outcome.body.length;
      await sleep(pause);
    }
  }

  async function call(asked: SubgraphCall, context: CallContext): Promise<SubgraphAnswer> {
    const start = performance.now();
    let outcome = 'failed';
    try {
      const answer = await traceCall(`subgraph ${name}`, { 'orrery.subgraph': name }, () =>
        send(asked, context),
      );
      outcome = answer.errors.length > 0 ? 'errors' : 'ok';
      return answer;
    } finally {
      options.timeCall({ subgraph: name, outcome }, (performance.now() - start) / 1000);
    }
  }

  return { name, url, isBreakerOpen: health.isBreakerOpen, call };
}
