import { parseExactJson, readJsonBody, type Exchange } from '@orrery/runtime';
import type { GatewaySettings } from '../config/settings.ts';
import { isAllowedOrigin } from '../transports/cors.ts';

/**
 * Undefined if there is none, or if it is not wanted. Any page can have a browser send a POST that is not JSON, so one
 * from another site has to say that it is, even then.
 */
export async function readBody(
  { request }: Exchange,
  settings: GatewaySettings,
  { isWanted, parse = parseExactJson }: { isWanted: boolean; parse?: (text: string) => unknown },
): Promise<unknown> {
  const { method, headers } = request;
  const hasBody = !!headers['transfer-encoding'] || Number(headers['content-length']) > 0;
  const mayBeForged = method === 'POST' && !isAllowedOrigin(request, settings.ORRERY_CORS_ORIGINS);
  if (!(hasBody && isWanted) && !mayBeForged) return undefined;
  return readJsonBody(request, settings.ORRERY_MAX_BODY_BYTES, settings.ORRERY_MAX_VARIABLE_VALUES, (text) =>
    text === '' || !isWanted ? undefined : parse(text),
  );
}
