import { ApiError, presentErrors, type Exchange, type GraphqlAnswer } from '@orrery/runtime';
import Negotiator from 'negotiator';
import { isUnknownHash } from '../admission/persisted-queries.ts';

const json = 'application/json; charset=utf-8';
const graphqlResponse = 'application/graphql-response+json; charset=utf-8';

/** The answer to an operation that was not admitted. One that has an HTTP status of its own is thrown on. */
export function answerRefusal({ request, scope }: Exchange, refusal: unknown): GraphqlAnswer {
  if (refusal instanceof ApiError && refusal.options.http) throw refusal;
  const type = new Negotiator(request).mediaType([json, graphqlResponse]) ?? json;
  const errors = presentErrors(refusal, scope);
  scope.notes.errors = errors.length;
  return {
    // GraphQL over HTTP: under the older media type a client cannot tell our 400 from a proxy's.
    status: type === json || isUnknownHash(refusal) ? 200 : 400,
    headers: new Map([
      ['content-type', type],
      ['cache-control', 'no-store'],
    ]),
    body: JSON.stringify({ errors }),
  };
}
