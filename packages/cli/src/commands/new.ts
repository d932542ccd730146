import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Failure, reasonOf } from '@orrery/runtime/failure';
import { readTextFile, writeFileAtomically } from '@orrery/runtime/files';
import { settingName } from '@orrery/runtime/settings';
import { composeSupergraph, readSupergraphConfig } from '@orrery/supergraph';
import type { Installation } from '../installation.ts';
import { withSubgraph } from '../scaffold/list-subgraph.ts';
import { renderService } from '../scaffold/render.ts';

/** The folder appears whole or not at all. */
async function writeFolder(folder: string, files: ReadonlyMap<string, string>): Promise<void> {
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

function runScript(root: string, name: string, ...args: string[]): void {
  const { status } = spawnSync(process.execPath, [join(root, 'packages/cli/bin/run.js'), ...args], {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) {
    throw new Failure(
      `services/${name} is written, but not set up. Finish with "pnpm install" and "npm run generate".`,
    );
  }
}

export async function createService({ root, extension }: Installation, name: string): Promise<void> {
  if (extension !== '.ts')
    throw new Failure('orrery new adds a service to a checkout of Orrery, and this is an installed package.');
  const folder = join(root, 'services', name);
  const config = join(root, 'infra', 'supergraph.yaml');
  const subgraphs = readSupergraphConfig(config, process.env);
  if (existsSync(folder)) throw new Failure(`${folder} already exists.`);
  if (subgraphs.some((subgraph) => subgraph.name === name))
    throw new Failure(`${config} already lists "${name}".`);
  if (['gateway', 'test'].includes(name) || existsSync(join(root, 'packages', name))) {
    throw new Failure(`The workspace already has a package named "${name}".`);
  }

  const files = renderService(join(root, 'packages/cli/templates/service'), name);
  const schema = { sdl: files.get('schema.graphql') ?? '', origin: `services/${name}/schema.graphql` };
  await composeSupergraph([...subgraphs, { name, routingUrl: `http://${name}`, schema }]).catch(
    (error: unknown) => {
      throw new Failure(
        `A service named "${name}" would clash with the graph, so nothing was written.\n${reasonOf(error)}`,
      );
    },
  );

  await writeFolder(folder, files);
  await writeFileAtomically(config, withSubgraph(config, name, join(folder, 'schema.graphql')));
  const clusterSettings = join(root, 'infra/kubernetes/orrery.env');
  const clusterUrl = `${settingName(name, 'URL')}=http://orrery-${name}:4000/graphql`;
  await writeFileAtomically(clusterSettings, `${readTextFile(clusterSettings).trimEnd()}\n${clusterUrl}\n`);
  runScript(root, name, '--update-lockfile', 'oxfmt', folder);
  runScript(root, name, 'packages/codegen/src/main.ts');
  console.log(`Created services/${name}, and added it to infra/supergraph.yaml.

  npm start -- --watch       serves it, and restarts it as you edit
  npm test -- services/${name}
  npm run generate           after a change to its schema.graphql`);
}
