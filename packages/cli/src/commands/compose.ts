import { dirname, join } from 'node:path';
import { writeFileAtomically } from '@orrery/runtime/files';
import { readSettings, setting } from '@orrery/runtime/settings';
import { composeSupergraph } from '@orrery/supergraph';
import {
  isLoopback,
  readSupergraphConfig,
  refuseLoopback,
  type SubgraphConfig,
} from '@orrery/supergraph/config';
import { requireProject, supergraphConfigFile, type Project } from '../project/project.ts';
import { warning } from '../terminal.ts';

export interface ComposeOptions {
  output?: string;
  production?: boolean;
  allowLoopback?: boolean;
}

function checkAddresses(subgraphs: readonly SubgraphConfig[], { production }: ComposeOptions): void {
  const { ORRERY_PRODUCTION } = readSettings({ ORRERY_PRODUCTION: setting.toggle().optional() }, process.env);
  if (production || ORRERY_PRODUCTION) {
    refuseLoopback(subgraphs, "If it really runs on the gateway's machine, add --allow-loopback.");
  }
  const hasRealAddress = subgraphs.some(
    ({ routingUrl, unsetVariable }) => !unsetVariable && !isLoopback(routingUrl),
  );
  for (const { name, routingUrl, unsetVariable } of subgraphs) {
    if (hasRealAddress && unsetVariable && isLoopback(routingUrl))
      warning(
        `${name} is at a loopback address, since ${unsetVariable} is not set. --production refuses that.`,
      );
  }
}

export async function compose(project: Project, options: ComposeOptions): Promise<void> {
  if (!options.output && !process.env.ORRERY_CONFIG)
    requireProject(project, ', or give --config or --output');
  const config = supergraphConfigFile(project);
  const subgraphs = readSupergraphConfig(config, process.env, warning);
  if (!options.allowLoopback) checkAddresses(subgraphs, options);
  const sdl = await composeSupergraph(subgraphs, warning);
  if (options.output === '-') {
    process.stdout.write(sdl);
    return;
  }
  const output = options.output ?? join(dirname(config), 'supergraph.graphql');
  await writeFileAtomically(output, sdl);
  console.log(`Composed ${subgraphs.map(({ name }) => name).join(', ')} into ${output}`);
}
