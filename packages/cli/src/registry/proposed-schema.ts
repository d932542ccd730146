import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Failure, reasonOf } from '@orrery/runtime/failure';
import { decodeText } from '@orrery/runtime/files';
import { listSubgraphs, type SchemaSource } from '@orrery/supergraph/config';
import { supergraphConfigFile, type Project } from '../project/project.ts';

/** The value of `--schema`: a file, or `-` for standard input. */
async function givenSchema(file: string): Promise<SchemaSource> {
  if (file !== '-') return { file: resolve(file) };
  try {
    return {
      sdl: decodeText(await buffer(process.stdin)).replaceAll(/\r\n?/g, '\n'),
      origin: 'standard input',
    };
  } catch (error) {
    throw new Failure(`The schema on standard input ${reasonOf(error)}.`);
  }
}

/** The schema that is given, or else the one that the project lists. */
export async function proposedSchema(
  project: Project,
  name: string,
  file: string | undefined,
): Promise<SchemaSource> {
  if (file !== undefined) return givenSchema(file);
  const listed = listSubgraphs(supergraphConfigFile(project));
  const subgraph = listed.find((each) => each.name === name);
  if (subgraph) return subgraph.schema(process.env);
  throw new Failure(
    `There is no subgraph "${name}". Choose from ${listed.map((each) => each.name).join(', ')}, or give --schema.`,
  );
}
