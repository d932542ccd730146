import { randomUUID } from 'node:crypto';
import { open, unlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ApiError, codeOf, readUploadRequest, type Exchange } from '@orrery/runtime';
import { SpooledFile } from './spooled-file.ts';

export interface SpooledRequest extends AsyncDisposable {
  /** The operation, with a `FileUpload` wherever the map has a file. */
  readonly body: unknown;
}

const noRoom = (cause: unknown): ApiError =>
  new ApiError(
    'RATE_LIMITED',
    {
      en: 'The service has no room for this upload now. Try again shortly.',
      fr: 'Le service n’a pas de place pour ce téléversement. Réessayez dans un instant.',
    },
    { cause, details: { retryAfter: 1 }, http: { status: 429, headers: { 'retry-after': '1' } } },
  );

/**
 * Takes in every file before any resolver runs, so that a hang-up leaves no mutation half done. Each is unlinked
 * before its first byte, so that not even a crash leaves it on the disk.
 */
export async function spoolUploads(
  exchange: Exchange,
  settings: Parameters<typeof readUploadRequest>[1],
  maxJsonBytes: number,
): Promise<SpooledRequest> {
  using request = await readUploadRequest(exchange, settings, { maxBytes: maxJsonBytes });
  await using stack = new AsyncDisposableStack();
  try {
    for await (const file of request.files) {
      const path = join(tmpdir(), `orrery-upload-${randomUUID()}`);
      const handle = stack.use(await open(path, 'wx+', 0o600));
      await unlink(path);
      await writeFile(handle, file.content);
      request.places.get(file.name)?.(stack.use(new SpooledFile(file, handle)));
    }
  } catch (error) {
    throw codeOf(error) === 'ENOSPC' ? noRoom(error) : error;
  }
  return Object.assign(stack.move(), { body: request.operations });
}
