import { dirname, join } from 'node:path';
import { writeFileAtomically } from '@orrery/runtime/files';
import { composeSupergraph, readSupergraphConfig } from '@orrery/supergraph';
import { type Installation, supergraphConfigFile } from '../installation.ts';

export interface ComposeOptions {
  output?: string;
}

export async function compose(installation: Installation, options: ComposeOptions): Promise<void> {
  const config = supergraphConfigFile(installation);
  const subgraphs = readSupergraphConfig(config, process.env);
  const sdl = await composeSupergraph(subgraphs);
  if (options.output === '-') {
    process.stdout.write(sdl);
    return;
  }
  const output = options.output ?? join(dirname(config), 'supergraph.graphql');
  await writeFileAtomically(output, sdl);
  console.log(`Composed ${subgraphs.map(({ name }) => name).join(', ')} into ${output}`);
}
