import {
  cacheHeader,
  gatewayAccepts,
  NotSent,
  outcomeUnknown,
  requestJson,
  serviceToken,
  serviceTokenHeader,
  subgraphUnavailable,
  traceHeaders,
  type RequestScope,
} from '@orrery/runtime';
import { getOperationAST, OperationTypeNode, parse } from 'graphql';
import { noteUntracked, unwatched, type Reads, type ServiceCall } from '../cache/reads.ts';
import { errorIn, serviceAnswer } from './service-answer.ts';

/** A query or a mutation for another service, generated from `calls/<service>.graphql` and checked against its schema. */
export interface ServiceQuery<Result, Variables> {
  readonly service: string;
  readonly query: string;
  /** Never set: it carries the types. */
  readonly types?: (variables: Variables) => Result;
}

/**
 * Asks as an anonymous caller, unless `asCaller`. It throws the other service's own error if that has a code, and
 * otherwise SUBGRAPH_UNAVAILABLE. A mutation that may have been sent is never repeated.
 */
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
  readonly scope: Pick<RequestScope, 'id' | 'traceContext' | 'acceptLanguage'>;
  readonly authorization?: string | undefined;
  /** The client's, so that the other service's throttles count it, and not this service. */
  readonly address?: string;
  /** Of the answer that the calls are for, if that may be cached. */
  readonly reads?: Reads | undefined;
}

interface Kind {
  readonly writes: boolean;
  /** How many root fields it has, at most. */
  readonly roots: number;
}

const kinds = new WeakMap<object, Kind>();

function kindOf(call: { readonly query: string }): Kind {
  let kind = kinds.get(call);
  if (kind) return kind;
  const operation = getOperationAST(parse(call.query));
  const selections = operation?.selectionSet.selections ?? [];
  const roots = selections.every((each) => 'alias' in each) ? selections.length : Infinity;
  kinds.set(call, (kind = { writes: operation?.operation === OperationTypeNode.MUTATION, roots }));
  return kind;
}

export function serviceCaller({
  urlOf,
  secret,
  timeoutMs,
  scope,
  authorization,
  address,
  reads,
}: CallOptions): CallService {
  async function send<Result, Variables>(
    call: ServiceQuery<Result, Variables>,
    variables: Variables,
    asCaller: boolean,
    noted?: ServiceCall,
  ): Promise<Result> {
    const { service, query } = call;
    const [url, signal, kind] = [new URL(urlOf(service)), AbortSignal.timeout(timeoutMs), kindOf(call)];
    const { writes } = kind;
    const headers = {
      accept: gatewayAccepts,
      'x-request-id': scope.id,
      [fromPrimaryHeader]: '1',
      ...(noted && { [cacheHeader]: 'facts' }),
      ...(secret && { [serviceTokenHeader]: serviceToken(secret, service) }),
      ...(asCaller && authorization && { authorization }),
      ...(address && { 'x-forwarded-for': address }),
      ...(scope.acceptLanguage && { 'accept-language': scope.acceptLanguage }),
      ...scope.traceContext,
      ...traceHeaders(),
    };
    const ask = (): Promise<unknown> =>
      requestJson(url, { headers, body: { query, variables }, signal, isAlone: writes });
    const mayHaveRun = (error: unknown): boolean => writes && !(error instanceof NotSent);

    // The second try is for a connection that the other side has just closed.
    const answer = await ask()
      .catch((error: unknown) => (mayHaveRun(error) ? Promise.reject(error) : ask()))
      .then((given) => serviceAnswer.parse(given))
      .catch((error: unknown) =>
        Promise.reject((mayHaveRun(error) ? outcomeUnknown : subgraphUnavailable)(service, error)),
      );
    if (!answer.data || answer.errors.length > 0) throw errorIn(answer, service, kind);
    if (noted) noted.facts = answer.extensions.cache;
    // The query has been checked against the owner's schema, which is what vouches for the type.
    const data: Result = Object(answer.data);
    return data;
  }

  return async (call, variables, { asCaller = false } = {}) => {
    if (!reads?.isRunning() || asCaller || kindOf(call).writes) {
      const what = "calls a service as the caller, with a mutation, or with another context's callService";
      noteUntracked(what);
      if (reads) reads.reason ??= `a resolver ${what}`;
      return send(call, variables, asCaller);
    }
    const noted = { service: call.service };
    reads.calls.push(noted);
    return unwatched(() => send(call, variables, false, noted));
  };
}
