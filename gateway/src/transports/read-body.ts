import {
  hasUploadScalar,
  isMultipart,
  parseExactJson,
  readJsonBody,
  readUploadRequest,
  type Exchange,
} from '@orrery/runtime';
import { requireGraph, type GatewayContext } from '../operate/gateway-context.ts';
import { trackUploads, type Uploads } from '../subgraphs/uploads.ts';

interface Body {
  /** Undefined unless the request is a POST. */
  readonly body?: unknown;
  readonly uploads?: Uploads;
  /** The rest of a multipart request, to dispose of once it is answered. */
  readonly unread?: Disposable;
}

/** Reads JSON, or a multipart request as far as its first file. */
export async function readBody(gateway: GatewayContext, exchange: Exchange): Promise<Body> {
  const { request } = exchange;
  if (request.method !== 'POST') return {};
  const { settings } = gateway;
  const { ORRERY_MAX_BODY_BYTES: maxBytes, ORRERY_MAX_VARIABLE_VALUES: maxValues } = settings;
  if (!isMultipart(request) || !hasUploadScalar(requireGraph(gateway).supergraph.apiSchema))
    return { body: await readJsonBody(request, maxBytes, maxValues, parseExactJson) };
  const unread = await readUploadRequest(exchange, settings, { maxBytes, maxValues, parse: parseExactJson });
  return {
    body: unread.operations,
    uploads: trackUploads(unread, settings.ORRERY_UPLOAD_TIMEOUT_MS),
    unread,
  };
}
