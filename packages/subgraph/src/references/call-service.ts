import {
  gatewayAccepts,
  requestJson,
  serviceToken,
  serviceTokenHeader,
  subgraphUnavailable,
  traceHeaders,
  type RequestScope,
} from '@orrery/runtime';

/** A query for another service, generated from `calls/<service>.graphql` and checked against its schema. */
export interface ServiceQuery<Result, Variables> {
  readonly service: string;
  readonly query: string;
  /** Never set: it carries the types. */
  readonly types?: (variables: Variables) => Result;
}

/** Asks as an anonymous caller, unless `asCaller`. Anything short of a whole answer is SUBGRAPH_UNAVAILABLE. */
export type CallService = <Result, Variables>(
  query: ServiceQuery<Result, Variables>,
  variables: Variables,
  options?: { readonly asCaller?: boolean },
) => Promise<Result>;

/** Writes and clean-ups are decided by these answers, so a standby that is behind must not give them. */
export const fromPrimaryHeader = 'x-orrery-from-primary';

interface CallOptions {
  readonly urlOf: (service: string) => string;
  readonly secret: string | undefined;
  readonly timeoutMs: number;
  readonly scope: Pick<RequestScope, 'id' | 'traceContext'>;
  readonly authorization?: string | undefined;
}

export function serviceCaller({ urlOf, secret, timeoutMs, scope, authorization }: CallOptions): CallService {
  return async <Result, Variables>(
    { service, query }: ServiceQuery<Result, Variables>,
    variables: Variables,
    { asCaller = false } = {},
  ) => {
    const url = new URL(urlOf(service));
    const signal = AbortSignal.timeout(timeoutMs);

    async function ask(): Promise<Result> {
      const headers = {
        accept: gatewayAccepts,
        'x-request-id': scope.id,
        [fromPrimaryHeader]: '1',
        ...(secret && { [serviceTokenHeader]: serviceToken(secret, service) }),
        ...(asCaller && authorization && { authorization }),
        ...scope.traceContext,
        ...traceHeaders(),
      };
      // The query has been checked against the owner's schema, which is what vouches for the type.
      const answer: { data?: Result; errors?: { message: string }[] } = Object(
        await requestJson(url, { headers, body: { query, variables }, signal }),
      );
      if (answer.data && !answer.errors) return answer.data;
      throw new Error(answer.errors?.[0]?.message ?? 'No data');
    }

    // The second try is for a kept-alive connection that the other side has just closed.
    return ask()
      .catch(ask)
      .catch((error: unknown) => Promise.reject(subgraphUnavailable(service, error)));
  };
}
