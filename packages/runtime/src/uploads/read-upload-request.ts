import type { IncomingMessage } from 'node:http';
import { isScalarType, type GraphQLSchema } from 'graphql';
import { limitExceeded } from '../errors/limit-exceeded.ts';
import { parseJsonBytes, requireUncompressed } from '../http/read-json-body.ts';
import type { Exchange } from '../http/route.ts';
import type { ProcessSettings } from '../settings/process-settings.ts';
import { isJsonObject, readFileMap, type PlaceFile } from './file-map.ts';
import { readFiles, type IncomingFile } from './read-files.ts';
import { maxPartHeaderBytes, readParts, type Parts } from './read-parts.ts';
import { missingField, needsPreflight, notOneOperation } from './upload-errors.ts';

/** A request by https://github.com/jaydenseric/graphql-multipart-request-spec, read as far as its first file. */
export interface UploadRequest extends Disposable, Pick<Parts, 'failed' | 'fail'> {
  /** What a JSON request has as its body, once every file has been placed. */
  readonly operations: unknown;
  readonly places: ReadonlyMap<string, PlaceFile>;
  readonly files: AsyncIterator<IncomingFile, undefined> & AsyncIterable<IncomingFile>;
}

/** For `operations`, and for `map`. */
interface JsonLimits {
  readonly maxBytes: number;
  readonly maxValues?: number;
  readonly parse?: (text: string) => unknown;
}

export function hasUploadScalar(schema: GraphQLSchema): boolean {
  return isScalarType(schema.getType('Upload'));
}

export function isMultipart({ method, headers }: IncomingMessage): boolean {
  return method === 'POST' && /^multipart\/form-data\s*(;|$)/i.test(headers['content-type'] ?? '');
}

async function readField(parts: Parts, name: string, maxBytes: number): Promise<Buffer> {
  const part = await parts.next();
  if (part?.name !== name) throw missingField(name);
  const chunks: Buffer[] = [];
  let size = 0;
  for (let chunk = await part.read(); chunk; chunk = await part.read()) {
    size += chunk.length;
    if (size > maxBytes) throw limitExceeded('bodyBytes', maxBytes, size, 413);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The most that a body with so many files can have. A Content-Length past that is refused at once. */
function requireRoom(
  request: IncomingMessage,
  jsonBytes: number,
  files: number,
  maxFileBytes: number,
): number {
  const besideFiles = jsonBytes + (files + 2) * maxPartHeaderBytes;
  if (files === 0) return besideFiles;
  const average = Math.ceil((Number(request.headers['content-length']) - besideFiles) / files);
  if (average > maxFileBytes) throw limitExceeded('uploadBytes', maxFileBytes, average, 413);
  return besideFiles + files * maxFileBytes;
}

export async function readUploadRequest(
  exchange: Exchange,
  settings: ProcessSettings,
  { maxBytes, maxValues, parse }: JsonLimits,
): Promise<UploadRequest> {
  const { request } = exchange;
  const { ORRERY_MAX_UPLOADS: maxFiles, ORRERY_MAX_UPLOAD_BYTES: maxFileBytes } = settings;
  // Any page can have a browser post a form. With a header of its own, the browser has to ask first.
  if (!request.headers['apollo-require-preflight'] && !request.headers['x-apollo-operation-name'])
    throw needsPreflight;
  requireUncompressed(request);

  using stack = new DisposableStack();
  const room = requireRoom(request, 2 * maxBytes, maxFiles, maxFileBytes);
  const parts = stack.use(readParts(exchange, settings.ORRERY_UPLOAD_TIMEOUT_MS, room));
  const operationsBytes = await readField(parts, 'operations', maxBytes);
  const operations = parseJsonBytes(operationsBytes, { field: 'operations', maxValues, parse });
  if (!isJsonObject(operations)) throw notOneOperation;
  const mapBytes = await readField(parts, 'map', maxBytes);
  const map = parseJsonBytes(mapBytes, { field: 'map', maxValues });
  const places = readFileMap(map, (operations.variables ??= {}), maxFiles);
  const needed = requireRoom(request, operationsBytes.length + mapBytes.length, places.size, maxFileBytes);
  // With one read to spare, so that a file that is too large is refused as that.
  parts.maxBytes = needed + 4 * 64 * 1024;

  const files = readFiles(parts, places.keys(), maxFileBytes);
  return Object.assign(stack.move(), { operations, places, files, failed: parts.failed, fail: parts.fail });
}
