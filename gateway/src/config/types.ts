import type { IncomingHttpHeaders } from 'node:http';
import type { Caller, IdentityConfig } from '@orrery/runtime';
import type { Contract } from '@orrery/supergraph/contract';
import type { FormattedExecutionResult } from 'graphql';
import type { RestConfig } from './rest-types.ts';

/** For a subgraph behind mutual TLS, or a private CA. */
export interface TlsOptions {
  /** The gateway's client certificate: a file's path, or PEM. */
  readonly cert?: string | Buffer;
  /** Its private key: a file's path, or PEM. */
  readonly key?: string | Buffer;
  /** The CA to trust in place of the system's: a file's path, or PEM. */
  readonly ca?: string | Buffer;
  /** Of the key. */
  readonly passphrase?: string;
  /** The name in the subgraph's certificate. Default: its URL's host. */
  readonly servername?: string;
}

/** How the gateway talks to a subgraph. */
export interface SubgraphOptions {
  /** The client's headers that the subgraph gets: names, patterns such as `x-acme-*`, or regular expressions. */
  readonly forwardHeaders?: readonly (string | RegExp)[];
  /** By the client's name for a header, the name that it is forwarded under. */
  readonly renameHeaders?: Readonly<Record<string, string>>;
  /** Sent where no other rule gives a value. */
  readonly defaultHeaders?: Readonly<Record<string, string>>;
  /** By header, the claim of the verified token that it is set from. No client can supply such a header. */
  readonly claimHeaders?: Readonly<Record<string, string>>;
  /** The subgraph's response headers that the client gets, until a response has begun. Every `Set-Cookie` stays, and of others the last. */
  readonly returnHeaders?: readonly string[];
  /** Fixed headers, which win over any other rule. */
  readonly headers?: Readonly<Record<string, string>>;
  /** `false` keeps clients' tokens from the subgraph. Default: `true`. */
  readonly forwardAuthorization?: boolean;
  /** The deadline of a call. Default: `ORRERY_SUBGRAPH_TIMEOUT_MS`. */
  readonly timeoutMs?: number;
  /** `'ws'` for `graphql-transport-ws`, or `'sse'` for graphql-sse's distinct connections, as Yoga serves. Default: `'ws'`. */
  readonly subscriptions?: 'ws' | 'sse';
  /** Where subscriptions go. Default: its URL. */
  readonly subscriptionUrl?: string;
  /** A client certificate and a CA, for mutual TLS. */
  readonly tls?: TlsOptions;
  /**
   * `'coded'` masks the message of an error that has no `code`. `'all'` shows it, as `INTERNAL_SERVER_ERROR`. Default:
   * `'coded'`.
   */
  readonly errors?: 'coded' | 'all';
  /** Whether the `extensions` of its results reach the client. Of two with one key, the later stays. Default: `false`. */
  readonly extensions?: boolean;
  /**
   * For a subgraph that is not built with the kit: caches its responses for as long as their `Cache-Control` allows. Default:
   * `false`.
   */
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

/** A copy of a result. A deferred part has its data and errors under `incremental`. */
export interface EditableResult {
  // A hook reads whatever its operations select.
  // oxlint-disable-next-line typescript/no-explicit-any
  data?: Record<string, any> | null;
  errors?: { message: string; path?: readonly (string | number)[]; extensions?: Record<string, unknown> }[];
  extensions?: Record<string, unknown>;
  incremental?: (Omit<EditableResult, 'incremental'> & { path: (string | number)[] })[];
}

type Maybe<Value> = Value | Promise<Value>;

/** A hook that throws an error with `extensions.code` gives that to the client. Any other is logged and masked. */
export interface Hooks {
  /** Sees a valid operation's `kind`, `operationName`, `query` and `variables`. `false` or a text refuses it as `FORBIDDEN`. */
  onOperation?(this: void, operation: SeenOperation, visit: Visit): Maybe<boolean | string | void>;
  /** May change the `headers` and `variables` of a call or a subscription to `request.subgraph`. */
  onSubgraphRequest?(this: void, request: SubgraphRequest, visit: Visit): Maybe<void>;
  /**
   * Changes the `data`, `errors` and `extensions` of each result, deferred part and event, or returns another. If it
   * fails, the client gets no data.
   */
  transformResult?(
    this: void,
    result: EditableResult,
    operation: SeenOperation,
    visit: Visit,
  ): Maybe<EditableResult | void>;
  /** Sees each result, deferred part and event. Nothing waits for it, and it must not change one. */
  onResult?(
    this: void,
    result: FormattedExecutionResult,
    operation: SeenOperation,
    visit: Visit,
  ): Maybe<void>;
  /** Only `true` grants a `@policy`. */
  decidePolicy?(this: void, policy: string, visit: Visit): Maybe<boolean | undefined>;
  /** Whether a progressive `@override` moves its field. Undefined leaves that to the label. */
  decideOverride?(this: void, label: string, visit: Visit): Maybe<boolean | undefined>;
}

/** Where clients put their token, besides `Authorization: Bearer`. Subgraphs always get it as that. */
export interface TokenPlace {
  /** Other schemes of the `Authorization` header, such as `Token`. */
  readonly schemes?: readonly string[];
  /** A header that holds the token alone. */
  readonly header?: string;
  /** A cookie that holds it. */
  readonly cookie?: string;
}

/** What becomes of an operation that is in no published release and no manifest: it runs, is logged and runs, or is refused. */
export type Safelist = 'off' | 'log' | 'enforce';

/** The default export of `gateway.config.ts`. */
export interface GatewayConfig {
  /** Options by subgraph. `'*'` gives what a subgraph's own entry leaves out, and the four maps of headers add up. */
  readonly subgraphs?: Readonly<Record<string, SubgraphOptions>>;
  /** Functions that see or change each operation. */
  readonly hooks?: Hooks;
  /** The deadline of each call of a hook. Default: `ORRERY_SUBGRAPH_TIMEOUT_MS`. */
  readonly hookTimeoutMs?: number;
  /** Serves only a part of the graph, by `@tag`. */
  readonly contract?: Contract;
  /**
   * What becomes of an operation that is not a persisted query: `'off'` runs it, `'log'` also logs it, `'enforce'` refuses
   * it. Default: `'enforce'` with `ORRERY_TRUSTED_DOCUMENTS`, or else `'off'`.
   */
  readonly safelist?: Safelist;
  /** OpenID Connect providers. Kit subgraphs read this key too. */
  readonly identity?: IdentityConfig;
  /** Where clients put their token, besides `Authorization: Bearer`. */
  readonly token?: TokenPlace;
  /** Fits REST routes to an existing API. */
  readonly rest?: RestConfig;
}
