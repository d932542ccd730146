import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { codeOf, Failure, reasonOf } from '@orrery/runtime';
import { z } from 'zod';

/*
 * An archive is one gzip stream, whose checksum covers all of it. Inside is the line "ORRERY BACKUP 1" and then
 * frames, each a 32-bit big-endian length and that many bytes. The first frame is the manifest, as JSON. Each of
 * its tables follows in order, as frames of PostgreSQL's COPY text and then an empty frame.
 */
const version = 1;
export const signature: Buffer = Buffer.from(`ORRERY BACKUP ${version}\n`);

const table = z.object({ schema: z.string(), name: z.string(), columns: z.array(z.string()) });
const entries = z.array(z.object({ name: z.string(), checksum: z.string() }));
const database = z.object({
  service: z.string(),
  /** The service's own, which a restore replaces with that of the target. */
  schema: z.string().optional(),
  migrations: entries,
  /** Applied too, but not known to the version that wrote this, as after a rollback. A restore can do without them. */
  laterMigrations: entries.optional(),
  tables: z.array(table),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});
const manifest = z.object({ createdAt: z.string(), databases: z.array(database) });

export type TableEntry = z.output<typeof table>;
export type DatabaseEntry = z.output<typeof database>;
export type Manifest = z.output<typeof manifest>;

export function frame(bytes: Uint8Array): Buffer {
  const length = Buffer.alloc(4);
  length.writeUInt32BE(bytes.length);
  return Buffer.concat([length, bytes]);
}

/** PostgreSQL has no larger value, so only damage can give a longer frame. */
const longestFrame = 2 ** 30;

export interface ArchiveReader extends Disposable {
  readonly manifest: Manifest;
  /** The rows of the next table. */
  nextTable(): AsyncGenerator<Buffer>;
  /** Reads to the end, which is where the checksum is. */
  finish(): Promise<void>;
}

export async function openArchive(file: string): Promise<ArchiveReader> {
  using stack = new DisposableStack();
  const stream = stack.adopt(
    pipeline(createReadStream(file), createGunzip({ chunkSize: 256 * 1024 }), () => {}),
    (open) => open.destroy(),
  );
  const chunks: AsyncIterator<Buffer> = stream[Symbol.asyncIterator]();
  const damaged = (reason: string): Failure =>
    new Failure(`${file} is damaged, or is not an Orrery backup: ${reason}.`);
  let rest: Buffer = Buffer.alloc(0);

  async function nextChunk(): Promise<Buffer | undefined> {
    try {
      return (await chunks.next()).value;
    } catch (error) {
      throw codeOf(error)?.startsWith('Z_')
        ? damaged(reasonOf(error))
        : new Failure(`Cannot read ${file}: ${reasonOf(error)}.`);
    }
  }

  async function read(length: number): Promise<Buffer> {
    if (length > longestFrame) throw damaged('a length is impossible');
    const parts = [rest];
    for (let size = rest.length; size < length;) {
      const chunk = await nextChunk();
      if (!chunk) throw damaged('it ends too early');
      size += chunk.length;
      parts.push(chunk);
    }
    const all = parts.length === 1 ? rest : Buffer.concat(parts);
    rest = all.subarray(length);
    return all.subarray(0, length);
  }

  const readFrame = async (): Promise<Buffer> => read((await read(4)).readUInt32BE());

  const head = await read(signature.length);
  if (!head.equals(signature)) {
    const newer = /^ORRERY BACKUP (\d+)/.exec(head.toString())?.[1];
    throw newer
      ? new Failure(`${file} has backup format ${newer}, and this Orrery knows only format ${version}.`)
      : damaged('it has no signature');
  }
  const text = (await readFrame()).toString();
  let parsed: Manifest;
  try {
    parsed = manifest.parse(JSON.parse(text));
  } catch {
    throw damaged('its manifest cannot be read');
  }

  return Object.assign(stack.move(), {
    manifest: parsed,
    async *nextTable(): AsyncGenerator<Buffer> {
      for (let bytes = await readFrame(); bytes.length > 0; bytes = await readFrame()) yield bytes;
    },
    async finish(): Promise<void> {
      if (rest.length > 0 || (await nextChunk())) throw damaged('it has more than its manifest lists');
    },
  });
}
