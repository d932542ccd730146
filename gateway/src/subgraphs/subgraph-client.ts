import {
  cacheHeader,
  maxBytesHeader,
  serviceToken,
  serviceTokenHeader,
  traceCall,
  traceHeaders,
  type Revalidation,
  type Log,
  type StreamRequest,
} from '@orrery/runtime';
import type { Config, ResolvedOptions } from '../config/read-config.ts';
import type { GatewaySettings } from '../config/settings.ts';
import type { CallContext, Origin } from './call-context.ts';
import type { Dispatchers } from './dispatchers.ts';
import { changesFetcher } from './fetch-changes.ts';
import { requestHeaders, type Headers, type RequestHeaders } from './request-headers.ts';
import type { DataObject, SubgraphAnswer } from './subgraph-answer.ts';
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
  /** The headers that a hook has set or removed. */
  readonly headerChanges?: readonly (readonly [string, string | undefined])[];
}

export interface SubgraphClient {
  readonly name: string;
  readonly url: URL;
  readonly options: ResolvedOptions;
  readonly headers: RequestHeaders;
  readonly isBreakerOpen: () => boolean;
  /** Gives a GraphQL result, or throws the `ApiError` for the fields that the call was for. */
  call(call: SubgraphCall, context: CallContext): Promise<SubgraphAnswer>;
  readonly fetchChanges: (cursor: string | undefined) => Promise<Revalidation | undefined>;
  /** Gives the function that unsubscribes, after which the sink hears nothing. One that `isAlone` shares no socket. */
  subscribe(
    request: StreamRequest,
    origin: Origin & { readonly isAlone: boolean; readonly headers?: Headers },
    sink: UpstreamSink,
  ): () => void;
}

export interface ClientOptions {
  readonly dispatchers: Dispatchers;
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
  { dispatchers, settings, config, log, timeCall }: ClientOptions,
  secret?: string,
): SubgraphClient {
  const configured = config.optionsOf(name);
  const proof = secret && { [serviceTokenHeader]: serviceToken(secret, name) };
  const options = { ...configured, headers: { ...proof, ...configured.headers } };
  if (options.tls && url.protocol === 'http:')
    log.warn({ subgraph: name }, 'a subgraph has the option tls, and an http URL');
  const dispatcher = dispatchers.of(options.tls);
  const endpoint: Endpoint = { name, url, options, dispatcher, maxBytes: settings.ORRERY_MAX_RESPONSE_BYTES };
  const headers = requestHeaders(url, options);
  const streamUrl = new URL(options.subscriptionUrl?.replace(/^ws/i, 'http') ?? url);
  const open = (options.subscriptions === 'sse' ? upstreamEvents : upstreamSockets)({
    ...endpoint,
    url: streamUrl,
  });
  const health = createSubgraphHealth(
    {
      failures: settings.ORRERY_BREAKER_FAILURES,
      openMs: settings.ORRERY_BREAKER_OPEN_MS,
      onChange: (isOpen) =>
        log[isOpen ? 'warn' : 'info']({ subgraph: name }, `circuit breaker ${isOpen ? 'opened' : 'closed'}`),
    },
    () => isUp(endpoint, headers.own),
  );

  async function ask(
    { query, variables, isMutation, asksFacts, headerChanges }: SubgraphCall,
    context: CallContext,
  ): Promise<SubgraphAnswer> {
    const sent = Object.assign(headers.of(context), traceHeaders());
    if (query.length > longQuery) sent[maxBytesHeader] = String(endpoint.maxBytes);
    for (const [header, value] of headerChanges ?? [])
      if (value === undefined) delete sent[header];
      else sent[header] = value;
    if (asksFacts) sent[cacheHeader] = 'facts';
    const operation = { query, operationName: nameOf(query), variables };
    const { uploads } = context.tally;
    using upload = uploads && isMutation ? await uploads.callFor(operation) : undefined;
    if (upload) Object.assign(sent, upload.headers);
    const body = upload ?? JSON.stringify(operation);
    return await send(endpoint, health, { headers: sent, body, isMutation }, context);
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

  const subscribe: SubgraphClient['subscribe'] = ({ query, variables, extensions }, origin, sink) =>
    open(
      { query, operationName: nameOf(query), variables: { ...variables }, extensions },
      { headers: origin.headers ?? headers.credentials(origin), isAlone: origin.isAlone },
      sink,
    );

  return {
    name,
    url,
    options,
    headers,
    isBreakerOpen: health.isBreakerOpen,
    call,
    fetchChanges: changesFetcher(endpoint, headers.own),
    subscribe,
  };
}
