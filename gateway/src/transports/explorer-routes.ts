import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { ApiError, presentError, sendJson, type Route, type Routes } from '@orrery/runtime';
import type { GatewaySettings } from '../config/settings.ts';
import { identify, requireGraph, type GatewayContext, type Visitor } from '../operate/gateway-context.ts';
import { newTally } from '../subgraphs/call-context.ts';
import { registryView } from '../usage/registry-view.ts';

const contentTypes: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.ttf': 'font/ttf',
};

const pages: Record<string, string> = { 'index.html': '/', 'rest.html': '/docs' };

/** The browser itself then refuses any other host. The editor writes inline styles, and its fonts are data URLs. */
const policy =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src 'self' data:; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'";

const forAdmins = new ApiError('FORBIDDEN', {
  en: 'Sign in as an administrator to see this.',
  fr: 'Connectez-vous en tant qu’administrateur pour voir ceci.',
});

/** Whether a visitor may see the waterfall and the graph. */
export function maySeeFederation({ ORRERY_EXPLORER: mode }: GatewaySettings, { caller }: Visitor): boolean {
  return mode === 'open' || (mode === 'on' && caller.signedIn && caller.role === 'ADMIN');
}

function fileRoute(file: string, type: string): Route {
  // These names end in a hash of their content.
  const caching = /-[A-Z\d]{8}\.\w+$/.test(file) ? 'public, max-age=31536000, immutable' : 'no-cache';
  return async ({ response }) => {
    const content = await readFile(file);
    response
      .writeHead(200, {
        'content-type': type,
        'cache-control': caching,
        'content-security-policy': policy,
        'x-content-type-options': 'nosniff',
      })
      .end(content);
  };
}

function graphRoute(gateway: GatewayContext): Route {
  const view = gateway.registry && registryView(gateway.registry);
  return async ({ request, response, scope }) => {
    const visitor = await identify(
      gateway,
      { request, scope },
      { authorization: request.headers.authorization },
    );
    await gateway.rateLimit(visitor.client);
    // As a GraphQL error would be: a 403 would be an error in the browser's console every few seconds.
    if (!maySeeFederation(gateway.settings, visitor))
      return sendJson(response, 200, { errors: [presentError(forAdmins, scope)] });
    const { clients, supergraph } = requireGraph(gateway);
    const context = {
      scope,
      visit: visitor,
      gone: AbortSignal.timeout(2000),
      tally: newTally(),
    };
    const subgraphs = await Promise.all(
      Array.from(clients, async ([name, client]) => ({
        name,
        healthy: await client
          .call({ query: '{ __typename }', variables: {}, isMutation: false }, context)
          .then(Boolean, () => false),
      })),
    );
    const registry = await view?.(supergraph.apiSchema);
    return sendJson(response, 200, { subgraphs, entities: supergraph.entities, registry });
  };
}

/** The pages at `/` and `/docs`, their files, and what the graph panel shows. Only the files that are there at the start are served. */
export function explorerRoutes(gateway: GatewayContext, assets: string | undefined): Routes {
  if (gateway.settings.ORRERY_EXPLORER === 'off' || !assets || !existsSync(assets)) return {};
  const files = readdirSync(assets).flatMap((name) => {
    const type = contentTypes[extname(name)];
    return type && (name !== 'rest.html' || gateway.settings.ORRERY_OPERATIONS)
      ? [[pages[name] ?? `/explorer/${name}`, fileRoute(join(assets, name), type)] as const]
      : [];
  });
  return { ...Object.fromEntries(files), '/explorer/graph': graphRoute(gateway) };
}
