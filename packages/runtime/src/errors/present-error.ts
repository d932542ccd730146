import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { reasonOf } from '../failures/failure.ts';
import type { RequestScope } from '../logging/request-scope.ts';
import { translate } from '../text/language.ts';
import { ApiError } from './api-error.ts';

type Audience = Pick<RequestScope, 'id' | 'acceptLanguage' | 'log'> & Partial<Pick<RequestScope, 'notes'>>;

const masked = new ApiError('INTERNAL_SERVER_ERROR', {
  en: 'Something went wrong on our side.',
  fr: 'Une erreur s’est produite de notre côté.',
});

/** The codes that Apollo gives to an error that had none: nobody wrote its message for a client. */
const accidentalCodes = new Set<unknown>([undefined, 'INTERNAL_SERVER_ERROR', 'DOWNSTREAM_SERVICE_ERROR']);

export const hasClientCode = (extensions: Readonly<Record<string, unknown>>): boolean =>
  !accidentalCodes.has(extensions.code);

/** Where other servers put stacks and internal names. */
const internalExtensions = new Set([
  'stacktrace',
  'exception',
  'originalError',
  'response',
  'serviceName',
  'http',
  'debugInfo',
]);

export function withoutInternals(extensions: Readonly<Record<string, unknown>>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(extensions).filter(([name]) => !internalExtensions.has(name)));
}

/** The error that graphql-js or Apollo Server wrapped. */
export function originalOf(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? originalOf(error.originalError) : error;
}

function fromApiError(
  { code, wording, options }: ApiError,
  { id, acceptLanguage }: Audience,
): GraphQLFormattedError {
  const fields = options.fields?.map(({ path, message }) => ({
    path,
    message: translate(message, acceptLanguage),
  }));
  return {
    message: translate(wording, acceptLanguage),
    extensions: { code, ...options.details, fields, requestId: id },
  };
}

function toClientError(error: unknown, audience: Audience): GraphQLFormattedError {
  const original = originalOf(error);
  const place = error instanceof GraphQLError ? { locations: error.locations, path: error.path } : {};

  if (original instanceof ApiError) {
    if (original.cause && audience.notes) audience.notes.reason = reasonOf(original);
    return { ...fromApiError(original, audience), ...place };
  }
  // Apollo Server's complaints about a persisted query's hash or version have a status and no code.
  if (error instanceof GraphQLError && error.extensions.code === undefined && error.extensions.http) {
    return { message: error.message, extensions: { code: 'BAD_REQUEST', requestId: audience.id } };
  }
  if (error instanceof GraphQLError && hasClientCode(error.extensions)) {
    return {
      message: error.message,
      ...place,
      extensions: { ...withoutInternals(error.extensions), requestId: audience.id },
    };
  }
  const err = original instanceof Error ? original : error;
  audience.log.error({ requestId: audience.id, err, path: place.path }, 'unexpected error');
  return { ...fromApiError(masked, audience), ...place };
}

/** What a client may see of an error, in its language. An error that was not meant for it is logged instead. */
export function presentError(error: unknown, audience: Audience): GraphQLFormattedError {
  const presented = toClientError(error, audience);
  if (audience.notes) audience.notes.code ??= String(presented.extensions?.code).slice(0, 100);
  return presented;
}

export function errorsOf(thrown: unknown): readonly unknown[] {
  return thrown instanceof AggregateError ? thrown.errors : [thrown];
}

/** For what may be an `AggregateError` of several. */
export function presentErrors(thrown: unknown, audience: Audience): GraphQLFormattedError[] {
  return errorsOf(thrown).map((error) => presentError(error, audience));
}
