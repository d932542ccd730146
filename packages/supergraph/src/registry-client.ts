import { Failure, reasonOf } from '@orrery/runtime/failure';
import { requestJson } from '@orrery/runtime/request-json';
import { setting } from '@orrery/runtime/settings';
import { isLoopback } from './config/loopback.ts';

export const registrySettings = {
  /** Where the schema registry is. */
  ORRERY_REGISTRY_URL: setting.url('http', 'https').optional(),
  /** The token for it. */
  ORRERY_REGISTRY_TOKEN: setting
    .text()
    .regex(/^[!-~]+$/, 'must be printable ASCII with no space')
    .optional(),
};

/** What a gateway tells the registry with each request for the supergraph, and the version that it gets back. */
export const registryHeaders = {
  gateway: 'x-orrery-gateway',
  version: 'x-orrery-version',
  /** Changes whenever a client release is published or retired. */
  documents: 'x-orrery-documents',
  /** Asks the gateway for its contract, its limits and its named operations. */
  describe: 'x-orrery-describe',
} as const;

/** Of a client release. Its request has to fit the registry's limit on a body. */
export const releaseLimits = { documents: 20_000, bytes: 8_000_000 };

export interface RegistryClient {
  /** Where gateways read the supergraph. */
  readonly supergraphUrl: string;
  readonly headers: Readonly<Record<string, string>>;
  /** Whether a URL is that of its supergraph, and so may be sent its token. */
  serves(url: string): boolean;
  /** The JSON at one of its routes. Undefined for one that its release does not have. */
  get<Data>(path: string, signal?: AbortSignal): Promise<Data | undefined>;
  /** The data of an operation of its GraphQL API. */
  ask<Data>(query: string, variables?: object, signal?: AbortSignal): Promise<Data>;
}

function placeOf(url: string): string {
  const { protocol, host, port, pathname } = new URL(url);
  return `${protocol}//${isLoopback(url) ? `localhost:${port}` : host}${pathname.replace(/\/$/, '')}`;
}

export function registryAt(address: string, token: string | undefined): RegistryClient {
  if (!token) throw new Failure('Wrong settings: the registry needs ORRERY_REGISTRY_TOKEN.');
  const { origin, pathname } = new URL(address);
  const base = origin + pathname.replace(/(\/graphql|\/supergraph)?\/*$/, '');
  const headers = { authorization: `Bearer ${token}` };
  const supergraphUrl = `${base}/supergraph`;
  return {
    supergraphUrl,
    headers,
    serves: (url) =>
      /^https?:\/\//i.test(url) && URL.canParse(url) && placeOf(url) === placeOf(supergraphUrl),
    async get<Data>(path: string, signal = AbortSignal.timeout(30_000)): Promise<Data | undefined> {
      try {
        return Object(await requestJson(new URL(base + path), { headers, signal }));
      } catch (error) {
        if (reasonOf(error).endsWith('status 404')) return undefined;
        throw new Failure(`The registry at ${base} did not answer: ${reasonOf(error)}.`);
      }
    },
    async ask<Data>(query: string, variables = {}, signal = AbortSignal.timeout(30_000)): Promise<Data> {
      const answer: { data?: Data; errors?: { message: string; extensions?: { code?: string } }[] } = Object(
        await requestJson(new URL(`${base}/graphql`), { headers, signal, body: { query, variables } }).catch(
          (error: unknown) => {
            throw new Failure(`The registry at ${base} did not answer: ${reasonOf(error)}.`);
          },
        ),
      );
      if (answer.data && !answer.errors) return answer.data;
      const [error] = answer.errors ?? [];
      if (error?.extensions?.code === 'UNAUTHENTICATED')
        throw new Failure('The registry does not know ORRERY_REGISTRY_TOKEN. It may have been revoked.');
      throw new Failure(error?.message ?? `${base} is no registry.`);
    },
  };
}
