import { hash } from 'node:crypto';
import { b3Headers } from '@orrery/runtime';
import type { OperationRequest } from '../admission/admit.ts';
import type { Config } from '../config/read-config.ts';
import { languagesOf } from '../subgraphs/request-headers.ts';

/** They differ from one request to the next, and say nothing of who is asking. */
const incidental = /^(sec-websocket-key|x-request-id|traceparent|tracestate|last-event-id|content-length)$/;

/** The same request, as from somebody who has no token. */
export function withoutToken(request: OperationRequest): OperationRequest {
  const { visit } = request;
  const headers = { ...visit.headers, authorization: undefined };
  return { ...request, visit: { ...visit, headers, caller: { signedIn: false, token: 'missing' } } };
}

/**
 * Subscriptions share a stream only if nothing that could change an event differs: the token, since only a subgraph
 * knows what in one matters, the forwarded headers, and the plan. A hook may read any header, and the address.
 */
export function sharingKey(
  { query, operationName, variables, visit }: OperationRequest,
  variant: string,
  config: Config,
): string {
  const { caller, headers, address } = visit;
  const matters = (name: string): boolean =>
    name === 'authorization' ||
    config.isForwarded(name) ||
    (config.isPersonal && !incidental.test(name) && !b3Headers.includes(name));
  const names = Object.keys(headers)
    .filter((name) => headers[name] && matters(name))
    .toSorted();
  const who = [
    caller.signedIn || caller.token,
    languagesOf(visit),
    config.isPersonal && address,
    names.map((name) => [name, headers[name]]),
  ];
  return hash(
    'sha256',
    JSON.stringify([query, operationName ?? '', variables ?? {}, variant, who]),
    'base64',
  );
}
