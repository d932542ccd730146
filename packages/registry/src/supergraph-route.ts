import type { IncomingMessage } from 'node:http';
import type { Route } from '@orrery/runtime';
import { ApiError, type Log, type Resources } from '@orrery/subgraph';
import { registryHeaders } from '@orrery/supergraph/registry';
import { LRUCache } from 'lru-cache';
import type { Db, Tables } from './generated/tables.ts';
import { checkIn } from './inputs.ts';
import { editionOf } from './rules/documents.ts';
import { saveGateway } from './store/gateways.ts';
import { liveDigests } from './store/releases.ts';
import { latestVersion, retireIfLost, supergraphOf } from './store/versions.ts';

/** A gateway that says the same is written down again this often. */
const refreshMs = 2000;

export const refusal = (
  code: string,
  status: number,
  text: string,
  headers?: Record<string, string>,
): ApiError => new ApiError(code, text, { http: { status, headers } });

/** Its function gives whether the gateway has yet to describe itself. */
function gatewayRecorder(
  db: Db,
  log: Log,
): (request: IncomingMessage, latest: number | undefined) => Promise<boolean> {
  const lost = new LRUCache<number, true>({ max: 100 });
  const written = new LRUCache<string, string>({ max: 2000, ttl: refreshMs });
  return async ({ headers }, latest) => {
    const header = headers[registryHeaders.gateway];
    if (typeof header !== 'string') return false;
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
    if (written.get(gateway.id) === header) return false;
    const isDescribed = await saveGateway(db, gateway.id, gateway, gateway.pollMs);
    written.set(gateway.id, header);
    return !isDescribed;
  };
}

/** `GET /supergraph`. A gateway asks again and again, and says each time what it serves. */
export function supergraphRoute({ db, log }: Pick<Resources<Tables>, 'db' | 'log'>): Route {
  const record = gatewayRecorder(db, log);
  return async ({ request, response }) => {
    const latest = await latestVersion(db);
    if (await record(request, latest?.version)) response.setHeader(registryHeaders.describe, 'yes');
    if (!latest) throw refusal('NOT_FOUND', 404, 'Nothing has been published yet.');
    const etag = `"${latest.version}-${latest.createdAt}"`;
    const headers = { etag, [registryHeaders.version]: latest.version, 'cache-control': 'private, no-cache' };
    response.setHeader(registryHeaders.documents, editionOf(await liveDigests(db)));
    // A proxy that compresses makes the tag weak.
    if (request.headers['if-none-match']?.includes(etag)) return void response.writeHead(304, headers).end();
    const supergraph = await supergraphOf(db, latest.version);
    return void response
      .writeHead(200, { ...headers, 'content-type': 'text/plain; charset=utf-8' })
      .end(supergraph);
  };
}
