import { translate, type Message, type Wording } from '../text/language.ts';

/** One of Orrery's codes, or one of a service's own, such as `SOLD_OUT`. */
export type ErrorCode =
  /** No valid token, wrong credentials, or an ended session. */
  | 'UNAUTHENTICATED'
  /** The caller is signed in, and not allowed. */
  | 'FORBIDDEN'
  /** A mutation names something that is missing or hidden, or a path has no route. */
  | 'NOT_FOUND'
  /** A name or an id is taken, or the state rules the change out, as a stale `expectedVersion` does. `field` may name the input. */
  | 'CONFLICT'
  /** A value is wrong. `fields` has each one's path, from the argument's name down, or from the variable's if it does not fit its type. */
  | 'BAD_USER_INPUT'
  /** The HTTP request is malformed. Nothing ran. */
  | 'BAD_REQUEST'
  /** The operation has a syntax error. Nothing ran. */
  | 'GRAPHQL_PARSE_FAILED'
  /** The operation does not fit the schema. Nothing ran. */
  | 'GRAPHQL_VALIDATION_FAILED'
  /** `operationName` does not pick one operation of the document. */
  | 'OPERATION_RESOLUTION_FAILURE'
  /** The operation is past a limit, which `limit`, `value` and `maximum` describe. */
  | 'OPERATION_TOO_COMPLEX'
  /** Wait for `retryAfter` seconds. */
  | 'RATE_LIMITED'
  /** This gateway does not know the hash. An APQ client then sends the text. */
  | 'PERSISTED_QUERY_NOT_FOUND'
  /** The id is not in the safelist. */
  | 'PERSISTED_QUERY_NOT_IN_LIST'
  /** The text is not in the safelist. */
  | 'QUERY_NOT_IN_SAFELIST'
  /** The named operation of a REST route or a tool does not fit the supergraph. */
  | 'OPERATION_UNAVAILABLE'
  /** A service or its database is down. With `outcome: "UNKNOWN"`, the write may have happened. */
  | 'SUBGRAPH_UNAVAILABLE'
  /** auth has no mail server. */
  | 'MAIL_NOT_SET_UP'
  /** From the registry: the running subgraph does not serve the schema that is being published. */
  | 'NOT_SERVED'
  /** In tests: a cached response differed from a new one. */
  | 'CACHE_MISMATCH'
  /** An unexpected error. Its details are only in the log, under `requestId`. */
  | 'INTERNAL_SERVER_ERROR'
  | (string & {});

export interface FieldError {
  /** From the argument's name down to the value, such as `['inputs', 2, 'name']`. */
  readonly path: readonly (string | number)[];
  readonly message: Wording;
}

export interface ApiErrorOptions {
  readonly fields?: readonly FieldError[];
  /** Added to the error's `extensions`. */
  readonly details?: Readonly<Record<string, unknown>>;
  /** For an error that refuses the whole request. */
  readonly http?: { readonly status: number; readonly headers?: Readonly<Record<string, string>> };
  /** For the log; never sent. */
  readonly cause?: unknown;
}

/** An error that is meant for the client. Any other is logged and masked. */
export class ApiError extends Error {
  override name = 'ApiError';
  readonly code: ErrorCode;
  readonly wording: Wording;
  readonly options: ApiErrorOptions;

  constructor(code: ErrorCode, wording: Wording, options: ApiErrorOptions = {}) {
    super(translate(wording), { cause: options.cause });
    this.code = code;
    this.wording = wording;
    this.options = options;
  }

  /** @deprecated Use `wording`, which may have other languages. */
  get text(): Message {
    return { en: this.message, fr: translate(this.wording, 'fr') };
  }
}

/** BAD_USER_INPUT, with every fault in `fields` and the first few in the message. */
export function badInput(fields: readonly FieldError[]): ApiError {
  const first = fields.slice(0, 5);
  const languages = first.flatMap(({ message }) => (typeof message === 'string' ? [] : Object.keys(message)));
  const summary = (language: string): string =>
    first
      .map(
        ({ path, message }) =>
          `${path.join('.')}${/^fr\b/.test(language) ? ' : ' : ': '}${translate(message, language)}`,
      )
      .join(' ');
  const wording = Object.fromEntries(languages.map((language) => [language, summary(language)]));
  return new ApiError('BAD_USER_INPUT', languages.length > 0 ? wording : summary('en'), { fields });
}

/** Refuses a request that is not GraphQL over HTTP as this server takes it. */
export function badRequest(status: number, text: Message, headers?: Record<string, string>): ApiError {
  return new ApiError('BAD_REQUEST', text, { http: { status, headers } });
}
