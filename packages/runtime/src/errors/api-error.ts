import { translate, type Message, type Wording } from '../text/language.ts';

/** One of Orrery's codes, or one of a service's own, such as `SOLD_OUT`. */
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
