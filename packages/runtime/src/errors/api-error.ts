import type { Message } from '../language.ts';

export type ErrorCode =
  | 'UNAUTHENTICATED'
  | 'FORBIDDEN'
  | 'NOT_FOUND'
  | 'CONFLICT'
  | 'BAD_USER_INPUT'
  | 'BAD_REQUEST'
  | 'RATE_LIMITED'
  | 'OPERATION_TOO_COMPLEX'
  | 'SUBGRAPH_UNAVAILABLE'
  | 'INTERNAL_SERVER_ERROR';

export interface FieldFault {
  /** From the argument's name down to the value, such as `['inputs', 2, 'name']`. */
  readonly path: readonly (string | number)[];
  readonly message: Message;
}

export interface ApiErrorOptions {
  readonly fields?: readonly FieldFault[];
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
  readonly text: Message;
  readonly options: ApiErrorOptions;

  constructor(code: ErrorCode, text: Message, options: ApiErrorOptions = {}) {
    super(text.en, { cause: options.cause });
    this.code = code;
    this.text = text;
    this.options = options;
  }
}

/** BAD_USER_INPUT, with every fault in `fields` and the first few in the message. */
export function badInput(fields: readonly FieldFault[]): ApiError {
  const summary = (language: keyof Message, colon: string): string =>
    fields
      .slice(0, 5)
      .map(({ path, message }) => `${path.join('.')}${colon}${message[language]}`)
      .join(' ');
  return new ApiError('BAD_USER_INPUT', { en: summary('en', ': '), fr: summary('fr', ' : ') }, { fields });
}

/** Refuses a request that is not GraphQL over HTTP as this server takes it. */
export function badRequest(status: number, text: Message, headers?: Record<string, string>): ApiError {
  return new ApiError('BAD_REQUEST', text, { http: { status, headers } });
}
