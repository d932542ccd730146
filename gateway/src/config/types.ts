import type { IncomingHttpHeaders } from 'node:http';
import type { Caller } from '@orrery/runtime';
import type { FormattedExecutionResult } from 'graphql';
import type { RestConfig } from './rest-types.ts';

/** How the gateway talks to a subgraph. */
export interface SubgraphOptions {
  /** The client's headers that it gets. */
  readonly forwardHeaders?: readonly string[];
  /** Its headers that the client gets. */
  readonly returnHeaders?: readonly string[];
  /** Sent with every call, in the place of any other value. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Default: true. False keeps clients' tokens from it. */
  readonly forwardAuthorization?: boolean;
  /** Default: `ORRERY_SUBGRAPH_TIMEOUT_MS`. */
  readonly timeoutMs?: number;
  /** Default: `ws`. */
  readonly subscriptions?: 'ws' | 'sse';
  /** Whose messages clients see. Default: `coded`, only those of errors that have a code. */
  readonly errors?: 'coded' | 'all';
  /** Whether the `extensions` of its results reach the client. Default: false. */
  readonly extensions?: boolean;
  /** For one that is not built with the kit: keeps its answers for as long as their `Cache-Control` allows. Default: false. */
  readonly cacheControl?: boolean;
}

/** Who is asking, whichever transport they came by. */
export interface Visit {
  readonly caller: Caller;
  /** Of the request, or of the socket's handshake. A cookie that another site could have had sent is left out. */
  readonly headers: Readonly<IncomingHttpHeaders>;
  readonly address: string;
  readonly requestId: string;
}

export interface SeenOperation {
  readonly kind: 'query' | 'mutation' | 'subscription';
  readonly operationName: string | undefined;
  readonly query: string;
  readonly variables: Readonly<Record<string, unknown>>;
}

export interface SubgraphRequest {
  readonly subgraph: string;
  readonly query: string;
  headers: Record<string, string>;
  variables: Record<string, unknown>;
}

type Maybe<Value> = Value | Promise<Value>;

/** A hook that throws an error with `extensions.code` gives that to the client. Any other is logged and masked. */
export interface Hooks {
  /** Sees a valid operation before it runs. False refuses it, and so does a text, which says why. */
  onOperation?(this: void, operation: SeenOperation, visit: Visit): Maybe<boolean | string | void>;
  /** May change the `headers` and `variables` of a call or a subscription. */
  onSubgraphRequest?(this: void, request: SubgraphRequest, visit: Visit): Maybe<void>;
  /** Sees each result, deferred part and event. It must not change one, and its failure is only logged. */
  onResult?(
    this: void,
    result: FormattedExecutionResult,
    operation: SeenOperation,
    visit: Visit,
  ): Maybe<void>;
  /** Only true grants a `@policy`. */
  decidePolicy?(this: void, policy: string, visit: Visit): Maybe<boolean | undefined>;
  /** Whether a progressive `@override` moves its field. Undefined leaves that to the label. */
  decideOverride?(this: void, label: string, visit: Visit): Maybe<boolean | undefined>;
}

/** Where clients put their token, besides `Authorization: Bearer`. Subgraphs always get it as that. */
export interface TokenPlace {
  /** Such as `Token`. */
  readonly schemes?: readonly string[];
  readonly header?: string;
  readonly cookie?: string;
}

/** The default export of `gateway.config.ts`. */
export interface GatewayConfig {
  /** By name. `'*'` gives what a subgraph's own entry leaves out. */
  readonly subgraphs?: Readonly<Record<string, SubgraphOptions>>;
  readonly hooks?: Hooks;
  readonly token?: TokenPlace;
  readonly rest?: RestConfig;
}
