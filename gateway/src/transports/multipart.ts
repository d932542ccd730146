import type { IncomingMessage } from 'node:http';
import { presentErrors, toJson, type Exchange } from '@orrery/runtime';
import { resultsOf, type Operation } from '../operate/operate.ts';
import { returnHeaders } from './returned-headers.ts';

const spec = 'deferSpec=20220824';

/** A bare `multipart/mixed`, which urql sends, is this format too. One that names another format is not. */
function isOurs(range: string): boolean {
  const [type, ...parameters] = range.toLowerCase().replaceAll(/[\s"]/g, '').split(';');
  if (type !== 'multipart/mixed' || parameters.some((each) => /^q=0(\.0*)?$/.test(each))) return false;
  const formats = parameters.filter((each) => each.includes('spec='));
  return formats.length === 0 || formats.includes(spec.toLowerCase());
}

/** A wildcard does not count: such a client expects JSON. */
export function acceptsParts({ headers: { accept = '' } }: IncomingMessage): boolean {
  return /multipart/i.test(accept) && accept.split(',').some(isOurs);
}

export function acceptsOnlyParts(request: IncomingMessage): boolean {
  return acceptsParts(request) && !/application\/|\*\/\*/i.test(request.headers.accept ?? '');
}

/** The boundary follows each part at once, since a client takes a part only when it has seen that. */
const partOf = (json: string): string =>
  `\r\ncontent-type: application/json; charset=utf-8\r\n\r\n${json}\r\n---`;

/** A response in parts. Until the first is there, a refusal still gets its own status. */
export async function sendParts(
  { request, response, scope }: Exchange,
  operation: Operation,
  gone: AbortSignal,
): Promise<void> {
  try {
    for await (const payload of resultsOf(operation, gone)) {
      if (!response.headersSent) {
        returnHeaders(response, operation.tally);
        response.writeHead(200, {
          'content-type': `multipart/mixed; boundary="-"; ${spec}`,
          'cache-control': 'no-store',
          'x-accel-buffering': 'no',
        });
        response.write('\r\n---');
      }
      response.write(partOf(await toJson(payload, operation.tally.completedBytes)));
    }
  } catch (error) {
    if (request.socket.destroyed) return;
    if (!response.headersSent) throw error;
    response.write(partOf(JSON.stringify({ errors: presentErrors(error, scope), hasNext: false })));
  }
  response.end('--\r\n');
}
