import { join } from 'node:path';
import { composeSupergraph, loadSchema } from '@orrery/supergraph';
import { listSubgraphs } from '@orrery/supergraph/config';
import { deployedServices } from '../infra/deployment.ts';
import { infraEdits } from '../infra/infra-files.ts';
import type { Edits } from '../project/edits.ts';
import { ownConfigFile, type Project } from '../project/project.ts';
import { savedSchemaFile } from '../project/saved-schemas.ts';
import { listedServices } from '../project/services.ts';
import { warning } from '../terminal.ts';
import { checkClusterAddresses } from './cluster-addresses.ts';
import { gatherSubgraphs } from './gather-subgraphs.ts';
import { sourceFiles } from './source-files.ts';

/** Everything that follows from the list of subgraphs and their schemas. */
export async function generatedFiles(project: Project, options: { preferSaved: boolean }): Promise<Edits> {
  const config = ownConfigFile(project);
  const listed = listSubgraphs(config, warning);
  const infra = infraEdits(project, deployedServices(project, listed));
  checkClusterAddresses(project, listed, infra);
  const subgraphs = await gatherSubgraphs(config, listed, options);
  if (subgraphs.length === 0) return infra;

  const supergraph = await composeSupergraph(subgraphs, warning);
  const files: Edits = new Map([[join(project.root, 'infra', 'supergraph.graphql'), supergraph]]);
  for (const subgraph of subgraphs.filter(({ name }) =>
    listed.some((each) => each.name === name && each.isAsked),
  ))
    files.set(
      savedSchemaFile(config, subgraph.name),
      `${(await loadSchema(subgraph)).body.replaceAll(/\r\n?/g, '\n').trim()}\n`,
    );
  const sources = await sourceFiles(project, listedServices(project, listed), subgraphs, supergraph);
  return new Map([...files, ...sources, ...infraEdits(project, deployedServices(project, listed, sources))]);
}
