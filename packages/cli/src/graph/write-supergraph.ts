import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { writeFileAtomically } from '@orrery/runtime/files';
import type { SubgraphConfig } from '@orrery/supergraph/config';
import { warning } from '../terminal.ts';

const MARK = '# Fingerprint of this schema and its sources: ';

/**
 * Composes the subgraphs into `file`, unless it already holds the result. Loading and running the
 * composer costs as much as starting a subgraph, and most starts follow no change to a schema.
 * Their schemas are files or text.
 */
export async function writeSupergraph(
  file: string,
  subgraphs: SubgraphConfig[],
  version: string,
): Promise<void> {
  const sources = JSON.stringify([version, subgraphs, await Promise.all(subgraphs.map(readSchemaFile))]);
  const fingerprint = (sdl: string): string =>
    `${createHash('sha256').update(sources).update(sdl).digest('hex')}\n`;

  const [previous = '', recorded] = (await readFile(file, 'utf8').catch(() => '')).split(MARK);
  if (recorded === fingerprint(previous)) return;

  const { composeSupergraph } = await import('@orrery/supergraph');
  const sdl = await composeSupergraph(subgraphs, warning);
  await writeFileAtomically(file, `${sdl}${MARK}${fingerprint(sdl)}`);
}

/** A file that cannot be read is left for the composer to explain. */
async function readSchemaFile({ schema }: SubgraphConfig): Promise<string | undefined> {
  return 'file' in schema ? readFile(schema.file, 'base64').catch(() => undefined) : undefined;
}
