import {
  cacheHeader,
  maxBytesHeader,
  parseExactJson,
  serviceToken,
  serviceTokenHeader,
  traceCall,
  traceHeaders,
  type Confirmation,
  type Log,
  type StreamRequest,
} from '@orrery/runtime';
import type { Dispatcher } from 'undici';
import { hookError } from '../config/hook-errors.ts';
import type { Config } from '../config/read-config.ts';
import type { GatewaySettings } from '../config/settings.ts';
import type { SubgraphOptions, SubgraphRequest } from '../config/types.ts';
import { changesAsker } from './ask-changes.ts';
import type { CallContext, Origin } from './call-context.ts';
import { requestHeaders } from './request-headers.ts';
import { toSubgraphAnswer, type DataObject, type SubgraphAnswer } from './subgraph-answer.ts';
import { isUp, send, type Endpoint } from './subgraph-calls.ts';
import { createSubgraphHealth } from './subgraph-health.ts';
import { upstreamEvents } from './upstream-events.ts';
import type { UpstreamSink } from './upstream-sink.ts';
import { upstreamSockets } from './upstream-sockets.ts';

export interface SubgraphCall {
  readonly query: string;
  readonly variables: DataObject;
  readonly isMutation: boolean;
  /** Whether a kit subgraph is to say what the answer was made from. */
  readonly asksFacts?: boolean;
}

export interface SubgraphClient {
  readonly name: string;
  readonly url: URL;
  readonly options: Required<SubgraphOptions>;
  readonly isBreakerOpen: () => boolean;
  /** Gives a GraphQL result, or throws the `ApiError` for the fields that the call was for. */
  call(call: SubgraphCall, context: CallContext): Promise<SubgraphAnswer>;
  readonly askChanges: (cursor: string | undefined) => Promise<Confirmation | undefined>;
  /** Gives the function that unsubscribes, after which the sink hears nothing. One that `isAlone` shares no socket. */
  subscribe(
    request: StreamRequest,
    origin: Origin & { readonly isAlone: boolean },
    sink: UpstreamSink,
  ): () => void;
}

export interface ClientOptions {
  readonly dispatcher: Dispatcher;
  readonly settings: GatewaySettings;
  readonly config: Config;
  readonly log: Log;
  readonly timeCall: (labels: { subgraph: string; outcome: string }, seconds: number) => void;
}

/** A call this long can repeat each value under so many aliases that its answer is far past the limit. */
const longQuery = 1000;

const nameOf = (query: string): string | undefined => /^\w+ (\w+)/.exec(query)?.[1];

/** With the service `secret`, it shows a kit subgraph that policies have been decided. */
export function createSubgraphClient(
  name: string,
  url: URL,
  { dispatcher, settings, config, log, timeCall }: ClientOptions,
  secret?: string,
): SubgraphClient {
  const configured = config.optionsOf(name);
  const proof = secret && { [serviceTokenHeader]: serviceToken(secret, name) };
  const options = { ...configured, headers: { ...proof, ...configured.headers } };
  const endpoint: Endpoint = { name, url, options, dispatcher, maxBytes: settings.ORRERY_MAX_RESPONSE_BYTES };
  const headers = requestHeaders(url, options);
  const open = (options.subscriptions === 'sse' ? upstreamEvents : upstreamSockets)(endpoint);
  const { onSubgraphRequest } = config.hooks;
  const health = createSubgraphHealth(
    {
      failures: settings.ORRERY_BREAKER_FAILURES,
      openMs: settings.ORRERY_BREAKER_OPEN_MS,
      onChange: (isOpen) =>
        log[isOpen ? 'warn' : 'info']({ subgraph: name }, `circuit breaker ${isOpen ? 'opened' : 'closed'}`),
    },
    () => isUp(endpoint, headers.own),
  );

  /** Lets the hook change a request. If it fails, that is the request's answer. */
  async function applyHook(request: SubgraphRequest, { visit }: Origin): Promise<SubgraphAnswer | undefined> {
    try {
      // Other subgraphs' calls have the same objects in their variables.
      request.variables = Object(parseExactJson(JSON.stringify(request.variables)));
      await onSubgraphRequest?.(request, visit);
      // `Headers` refuses what is no header, and takes a name in any case.
      const checked = new Headers();
      for (const [key, value] of Object.entries(request.headers))
        if (value !== undefined) checked.set(key, value);
      request.headers = Object.fromEntries(checked);
      return undefined;
    } catch (error) {
      return toSubgraphAnswer({ errors: [hookError(error).toJSON()] }, {});
    }
  }

  async function ask(
    { query, variables, isMutation, asksFacts }: SubgraphCall,
    context: CallContext,
  ): Promise<SubgraphAnswer> {
    const request = {
      subgraph: name,
      query,
      variables,
      headers: Object.assign(headers.of(context), traceHeaders()),
    };
    if (asksFacts) request.headers[cacheHeader] = 'facts';
    if (query.length > longQuery) request.headers[maxBytesHeader] = String(endpoint.maxBytes);
    const refused = onSubgraphRequest && (await applyHook(request, context));
    if (refused) return refused;
    const operation = { query, operationName: nameOf(query), variables: request.variables };
    const { uploads } = context.tally;
    using upload = uploads && isMutation ? await uploads.callFor(operation) : undefined;
    if (upload) Object.assign(request.headers, upload.headers);
    const body = upload ?? JSON.stringify(operation);
    return await send(endpoint, health, { headers: request.headers, body, isMutation }, context);
  }

  async function call(asked: SubgraphCall, context: CallContext): Promise<SubgraphAnswer> {
    const start = performance.now();
    let outcome = 'failed';
    try {
      const answer = await traceCall(`subgraph ${name}`, { 'orrery.subgraph': name }, () =>
        ask(asked, context),
      );
      outcome = answer.errors.length > 0 ? 'errors' : 'ok';
      return answer;
    } finally {
      timeCall({ subgraph: name, outcome }, (performance.now() - start) / 1000);
    }
  }

  const subscribe: SubgraphClient['subscribe'] = ({ query, variables, extensions }, origin, sink) => {
    const request = {
      subgraph: name,
      query,
      variables: { ...variables },
      headers: headers.credentials(origin),
    };
    const start = (): (() => void) =>
      open(
        { query, operationName: nameOf(query), variables: request.variables, extensions },
        { headers: request.headers, isAlone: origin.isAlone },
        sink,
      );
    if (!onSubgraphRequest) return start();
    let leave: (() => void) | undefined;
    let hasLeft = false;
    void applyHook(request, origin).then((refused) => {
      if (hasLeft) return undefined;
      return refused ? sink.fail({ kind: 'errors', errors: refused.errors }) : (leave = start());
    });
    return () => {
      hasLeft = true;
      leave?.();
    };
  };

  return {
    name,
    url,
    options,
    isBreakerOpen: health.isBreakerOpen,
    call,
    askChanges: changesAsker(endpoint, headers.own),
    subscribe,
  };
}
