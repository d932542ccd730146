import { unescape } from 'node:querystring';
import { gatewayAccepts } from '@orrery/runtime';
import type { ResolvedOptions } from '../config/read-config.ts';
import type { Origin } from './call-context.ts';

export type Headers = Record<string, string>;

export interface RequestHeaders {
  /** For a request of the gateway's own. */
  readonly own: Headers;
  /** What says who a client is. Subscriptions with the same can share a socket. */
  credentials(origin: Origin): Headers;
  /** For a call. An anonymous caller's have no Authorization at all. */
  of(origin: Origin): Headers;
}

const common = {
  'content-type': 'application/json',
  accept: gatewayAccepts,
  'user-agent': 'orrery-gateway',
};

function basicAuthorization({ username, password }: URL): Headers {
  const pair = `${unescape(username)}:${unescape(password)}`;
  return username || password ? { authorization: `Basic ${Buffer.from(pair).toString('base64')}` } : {};
}

/** A client that takes any language gets the default. */
export function languagesOf({ headers: { 'accept-language': languages } }: Origin['visit']): string {
  return languages && languages !== '*' ? languages : 'en';
}

/** The only headers that reach a subgraph. What the operator has set wins over what a client sends. */
export function requestHeaders(url: URL, options: ResolvedOptions): RequestHeaders {
  const fixed = { ...basicAuthorization(url), ...options.headers };
  const { rules, forwardAuthorization } = options;

  function addCredentials(headers: Headers, { visit }: Origin): Headers {
    headers['accept-language'] = languagesOf(visit);
    if (rules.apply) Object.assign(headers, rules.apply(visit));
    if (forwardAuthorization && visit.headers.authorization)
      headers.authorization = visit.headers.authorization;
    return Object.assign(headers, fixed);
  }

  return {
    own: { ...common, ...options.defaultHeaders, ...fixed },
    credentials: (origin) => addCredentials({ 'user-agent': common['user-agent'] }, origin),
    of: (origin) =>
      addCredentials(
        {
          ...common,
          'x-request-id': origin.scope.id,
          'x-forwarded-for': origin.visit.address,
          ...origin.scope.traceContext,
        },
        origin,
      ),
  };
}
