import { spawnSync } from 'node:child_process';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Failure, reasonOf } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import { composeSupergraph, loadSchema } from '@orrery/supergraph';
import { listSubgraphs, type SubgraphConfig } from '@orrery/supergraph/config';
import { gatherSubgraphs } from '../generate/gather-subgraphs.ts';
import { generatedFiles } from '../generate/generated-files.ts';
import { deployedServices } from '../infra/deployment.ts';
import { infraEdits } from '../infra/infra-files.ts';
import { applyEdits, type Edits } from '../project/edits.ts';
import { manifestFile, printManifest, readManifest } from '../project/manifest.ts';
import { ownConfigFile, requireProject, type Project } from '../project/project.ts';
import { requireFreeName } from '../scaffold/free-name.ts';
import { withSubgraph } from '../scaffold/list-subgraph.ts';
import { renderService } from '../scaffold/render-service.ts';

export interface NewOptions {
  database: boolean;
  outside?: boolean;
}

/** The folder appears whole or not at all. */
async function writeFolder(folder: string, files: ReadonlyMap<string, string>): Promise<void> {
  await mkdir(dirname(folder), { recursive: true });
  const staging = await mkdtemp(join(dirname(folder), '.new-'));
  try {
    for (const [path, text] of files) {
      await mkdir(dirname(join(staging, 'service', path)), { recursive: true });
      await writeFile(join(staging, 'service', path), text);
    }
    await rename(join(staging, 'service'), folder);
  } finally {
    await rm(staging, { recursive: true });
  }
}

/** In a checkout, a service is a package of the workspace, and is formatted as the rest. */
function joinWorkspace(root: string, paths: readonly string[]): void {
  const args = [join(root, 'packages/cli/bin/run.js'), '--update-lockfile', 'oxfmt', ...paths];
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0)
    throw new Failure('The service is written, but not installed. Finish with "pnpm install".');
}

async function hasAccounts(subgraphs: readonly SubgraphConfig[]): Promise<boolean> {
  const auth = subgraphs.find(({ name }) => name === 'auth');
  return auth !== undefined && /\btype User\b[^{]*@key\(fields: "id"/.test((await loadSchema(auth)).body);
}

function allowOutside({ root }: Project, name: string): Edits {
  const manifest = readManifest(root);
  const orrery = { ...manifest.orrery, outside: [...(manifest.orrery?.outside ?? []), name] };
  return new Map([[manifestFile(root), printManifest(root, { ...manifest, orrery })]]);
}

export async function createService(
  project: Project,
  name: string,
  { database, outside = false }: NewOptions,
): Promise<void> {
  requireProject(project);
  const { root } = project;
  const folder = join(root, 'services', name);
  const config = ownConfigFile(project);
  const listed = listSubgraphs(config);
  requireFreeName(project, name, listed);

  const subgraphs = await gatherSubgraphs(config, listed, { preferSaved: false });
  const hasAuth = (all: readonly { name: string }[]): boolean => all.some((each) => each.name === 'auth');
  if (database && hasAuth(listed) && !hasAuth(subgraphs))
    throw new Failure(
      "The service's guards depend on auth's schema, so nothing was written. Try again when auth answers.",
    );
  const files = renderService(project, name, { database, accounts: await hasAccounts(subgraphs) });
  const schema = { sdl: files.get('schema.graphql') ?? '', origin: `services/${name}/schema.graphql` };
  await composeSupergraph([...subgraphs, { name, routingUrl: `http://${name}`, schema }]).catch(
    (error: unknown) => {
      throw new Failure(
        `A service named "${name}" would clash with the graph, so nothing was written.\n${reasonOf(error)}`,
      );
    },
  );
  // Only to fail now, on a file that cannot be edited.
  infraEdits(project, [...deployedServices(project, listed), { name, database, outside }]);
  const listing: Edits = new Map([
    [
      config,
      withSubgraph({ file: config, text: readTextFile(config) }, name, join(folder, 'schema.graphql')),
    ],
    ...(outside ? allowOutside(project, name) : []),
  ]);

  await writeFolder(folder, files);
  await applyEdits(listing, root);
  const generated = await generatedFiles(project, { preferSaved: false }).catch((error: unknown) => {
    throw new Failure(
      `services/${name} is written. Mend this, and finish with "npm run generate":\n${reasonOf(error)}`,
    );
  });
  await applyEdits(generated, root);
  if (project.kind === 'checkout') joinWorkspace(root, [folder, join(root, 'infra')]);
  console.log(`Created services/${name}, and added it to the graph.

  npm start -- --watch       serves it, and restarts it as you edit
  npm test -- services/${name}
  npm run generate           after a change to its schema.graphql`);
}
