import { join, resolve } from 'node:path';
import { callTypes, resolverTypes, routeTypes, serviceTypes, usesGeneratedTables } from '@orrery/codegen';
import type { SubgraphConfig } from '@orrery/supergraph/config';
import { readNamedOperations } from '@orrery/supergraph/operations';
import { configModuleOf, operationsFolderOf } from '../environment.ts';
import type { Edits } from '../project/edits.ts';
import { moduleFiles } from '../project/module-files.ts';
import { importName, type Project } from '../project/project.ts';
import { REGISTRY, registryFolder } from '../project/registry-place.ts';
import type { Service } from '../project/services.ts';
import { describedFile, printDescribed, tableFinder } from './database-tables.ts';

const header = '// Written by `npm run generate`. Do not edit.\n';

/** The generated file that a configuration module imports, if it does. In a CommonJS package it has to be an `.mts`. */
function importedBy(project: Project, part: 'gateway' | 'auth', name: string): string | undefined {
  const imported = moduleFiles(configModuleOf(project, part));
  return [`${name}.mts`, `${name}.ts`].find((file) =>
    imported.includes(resolve(project.root, 'generated', file)),
  );
}

/** Only for a configuration that imports them. */
async function typesOfRoutes(project: Project, supergraph: string): Promise<Record<string, string>> {
  const folder = operationsFolderOf(project, { isOtherGraph: false });
  const file = importedBy(project, 'gateway', 'operations');
  if (!folder || !file) return {};
  return {
    [file]: await routeTypes(await readNamedOperations(folder), supergraph, importName(project, 'gateway')),
  };
}

/** What goes into each service's `src/generated`, and into the project's `generated` for its configuration modules. */
export async function sourceFiles(
  project: Project,
  services: readonly Service[],
  subgraphs: readonly SubgraphConfig[],
  supergraph: string,
): Promise<Edits> {
  const [files, kit]: [Edits, string] = [new Map(), importName(project, 'subgraph')];
  const registry = {
    name: REGISTRY,
    folder: registryFolder({ ...project.installation, root: project.root }),
    hasDatabase: true,
  };
  await using finder = tableFinder();

  for (const service of [
    ...services.filter(({ isPackaged }) => !isPackaged),
    ...(project.kind === 'checkout' ? [registry] : []),
  ]) {
    const { name, folder, hasDatabase } = service;
    const types: Record<string, string | undefined> = { 'calls.ts': await callTypes(folder, subgraphs, kit) };
    if (hasDatabase && usesGeneratedTables(folder)) {
      const described = await finder.tablesOf(folder);
      const others = service === registry ? [] : subgraphs.filter((other) => other.name !== name);
      files.set(describedFile(folder), printDescribed(described));
      Object.assign(types, await serviceTypes(folder, described.tables, others, kit));
    } else types['resolvers.ts'] = await resolverTypes(folder, kit);
    // The registry parses its arguments itself.
    if (service === registry) delete types['resolvers.ts'];
    for (const [file, text] of Object.entries(types))
      if (text) files.set(join(folder, 'src/generated', file), header + text);
  }
  const ofProject = {
    [importedBy(project, 'auth', 'calls') ?? 'calls.ts']: await callTypes(project.root, subgraphs, kit),
    ...(await typesOfRoutes(project, supergraph)),
  };
  for (const [file, text] of Object.entries(ofProject))
    if (text) files.set(join(project.root, 'generated', file), header + text);
  return files;
}
