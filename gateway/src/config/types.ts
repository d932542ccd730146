import type { IncomingHttpHeaders } from 'node:http';
import type { Caller, IdentityConfig } from '@orrery/runtime';
import type { Contract } from '@orrery/supergraph/contract';
import type { FormattedExecutionResult } from 'graphql';
import type { RestConfig } from './rest-types.ts';

/** For a subgraph behind mutual TLS, or a private CA. Each of the first three is a file's path, or PEM. */
export interface TlsOptions {
  readonly cert?: string | Buffer;
  readonly key?: string | Buffer;
  /** In the place of the system's. */
  readonly ca?: string | Buffer;
  readonly passphrase?: string;
  /** The name in its certificate, if that is not its URL's host. */
  readonly servername?: string;
}

/** How the gateway talks to a subgraph. */
export interface SubgraphOptions {
  /** The client's headers that it gets: names, or patterns such as `x-acme-*`. */
  readonly forwardHeaders?: readonly (string | RegExp)[];
  /** By the client's name for a header, the name that it is forwarded under. */
  readonly renameHeaders?: Readonly<Record<string, string>>;
  /** Sent where no other rule gives a value. */
  readonly defaultHeaders?: Readonly<Record<string, string>>;
  /** By header, the claim of the verified token that it is set from. No client can supply such a header. */
  readonly claimHeaders?: Readonly<Record<string, string>>;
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
  /** Default: its one URL. */
  readonly subscriptionUrl?: string;
  readonly tls?: TlsOptions;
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
  /** Sees a valid operation before it runs. False refuses it, and so does a text, which says why. */
  onOperation?(this: void, operation: SeenOperation, visit: Visit): Maybe<boolean | string | void>;
  /** May change the `headers` and `variables` of a call or a subscription. */
  onSubgraphRequest?(this: void, request: SubgraphRequest, visit: Visit): Maybe<void>;
  /** Changes each result, deferred part and event, or gives another in its place. If it fails, the client gets no data. */
  transformResult?(
    this: void,
    result: EditableResult,
    operation: SeenOperation,
    visit: Visit,
  ): Maybe<EditableResult | void>;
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

/** What becomes of an operation that is in no published release and no manifest: it runs, is logged and runs, or is refused. */
export type Safelist = 'off' | 'log' | 'enforce';

/** The default export of `gateway.config.ts`. */
export interface GatewayConfig {
  /** By name. `'*'` gives what a subgraph's own entry leaves out. */
  readonly subgraphs?: Readonly<Record<string, SubgraphOptions>>;
  readonly hooks?: Hooks;
  /** The deadline of each call of a hook. Default: `ORRERY_SUBGRAPH_TIMEOUT_MS`. */
  readonly hookTimeoutMs?: number;
  readonly contract?: Contract;
  /** Default: `enforce` with `ORRERY_TRUSTED_DOCUMENTS`, and else `off`. */
  readonly safelist?: Safelist;
  readonly identity?: IdentityConfig;
  readonly token?: TokenPlace;
  readonly rest?: RestConfig;
}
