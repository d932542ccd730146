import type { IncomingMessage } from 'node:http';
import { bearerToken, type Route } from '@orrery/runtime';
import { ApiError, type Log, type Resources } from '@orrery/subgraph';
import { registryHeaders } from '@orrery/supergraph/registry';
import { LRUCache } from 'lru-cache';
import type { Db, Tables } from './generated/tables.ts';
import { checkIn } from './inputs.ts';
import { saveGateway } from './store/gateways.ts';
import { latestVersion, retireIfLost, supergraphOf } from './store/versions.ts';

/** A gateway that says the same is written down again this often, and counts as gone this long after its next call is due. */
const [refreshMs, graceMs] = [2000, 10_000];

const refusal = (code: string, status: number, text: string, headers?: Record<string, string>): ApiError =>
  new ApiError(code, text, { http: { status, headers } });

function gatewayRecorder(
  db: Db,
  log: Log,
): (request: IncomingMessage, latest: number | undefined) => Promise<void> {
  const lost = new LRUCache<number, true>({ max: 100 });
  const written = new LRUCache<string, string>({ max: 2000, ttl: refreshMs });
  return async ({ headers }, latest) => {
    const header = headers[registryHeaders.gateway];
    if (typeof header !== 'string') return;
    let gateway;
    try {
      gateway = checkIn.parse(JSON.parse(decodeURIComponent(header)));
    } catch {
      throw refusal(
        'BAD_REQUEST',
        400,
        `The ${registryHeaders.gateway} header is not one that a gateway sends.`,
      );
    }
    for (const version of [gateway.version, gateway.refusedVersion]) {
      if (!version || version === latest || lost.has(version) || !(await retireIfLost(db, version))) continue;
      lost.set(version, true);
      log.error(
        { version, latest, gateway: gateway.name },
        'a published version has been lost, as after a failover or a restore',
      );
    }
    if (written.get(gateway.id) === header) return;
    await saveGateway(db, gateway.id, gateway, gateway.pollMs + graceMs);
    written.set(gateway.id, header);
  };
}

/** `GET /supergraph`. A gateway asks again and again, and says each time what it serves. */
export function supergraphRoute({
  db,
  log,
  verifyToken,
}: Pick<Resources<Tables>, 'db' | 'log' | 'verifyToken'>): Route {
  const record = gatewayRecorder(db, log);
  return async ({ request, response }) => {
    if (request.method !== 'GET' && request.method !== 'HEAD')
      throw refusal('BAD_REQUEST', 405, 'Use GET.', { allow: 'GET, HEAD' });
    const caller = await verifyToken(bearerToken(request.headers.authorization));
    if (!caller.signedIn)
      throw refusal('UNAUTHENTICATED', 401, 'This needs a token of the registry.', {
        'www-authenticate': 'Bearer',
      });

    const latest = await latestVersion(db);
    await record(request, latest?.version);
    if (!latest) throw refusal('NOT_FOUND', 404, 'Nothing has been published yet.');
    const etag = `"${latest.version}-${latest.createdAt}"`;
    const headers = { etag, [registryHeaders.version]: latest.version, 'cache-control': 'private, no-cache' };
    // A proxy that compresses makes the tag weak.
    if (request.headers['if-none-match']?.includes(etag)) return void response.writeHead(304, headers).end();
    const supergraph = await supergraphOf(db, latest.version);
    return void response
      .writeHead(200, { ...headers, 'content-type': 'text/plain; charset=utf-8' })
      .end(supergraph);
  };
}
