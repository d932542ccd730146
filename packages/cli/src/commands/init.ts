import { existsSync, lstatSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Failure } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import { listSubgraphs } from '@orrery/supergraph/config';
import { generatedFiles } from '../generate/generated-files.ts';
import { deployedServices, lockName, printDeployment, readDeployment } from '../infra/deployment.ts';
import { fixedFiles, renderInfra } from '../infra/infra-files.ts';
import type { Installation } from '../installation.ts';
import { applyEdits } from '../project/edits.ts';
import { findPackage } from '../project/find-package.ts';
import { manifestFile, printManifest, type Manifest } from '../project/manifest.ts';
import { unlinkPackagedNode } from '../project/node-link.ts';
import { ownConfigFile, projectAt, type Project } from '../project/project.ts';
import { packagedSchema } from '../project/services.ts';
import { installRootOf, portablePath, refusePlugAndPlay } from '../project/workspace.ts';
import { installPackages } from '../scaffold/install-packages.ts';
import { withSubgraph } from '../scaffold/list-subgraph.ts';
import { packageManagerOf, strayLockfiles } from '../scaffold/package-manager.ts';
import { dockerignoreOf, neighboursIn, projectFiles } from '../scaffold/project-files.ts';
import { projectManifest, projectName } from '../scaffold/project-manifest.ts';
import { readTree } from '../scaffold/templates.ts';
import { warning } from '../terminal.ts';

export interface InitOptions {
  auth: boolean;
  install: boolean;
}

/** A link that leads nowhere is the user's too. */
const isThere = (file: string): boolean => lstatSync(file, { throwIfNoEntry: false }) !== undefined;

function infraFiles(project: Project, name: string, member: string | undefined): [string, string][] {
  const { root, installation } = project;
  const services = deployedServices(project, listSubgraphs(ownConfigFile(project)));
  const fresh = { name, volumePrefix: `${name}-`, member, services, leaveAlone: [] };
  const theirs = [...renderInfra(fresh).keys()].filter((path) => isThere(join(root, 'infra', path)));
  // An override would fit only the Compose file that it was written for.
  const unfit = theirs.includes('docker-compose.yml') ? ['docker-compose.production.yml'] : [];
  const deployment = {
    ...fresh,
    leaveAlone: [...new Set([...theirs, ...unfit])],
    ...readDeployment(project),
    member,
  };
  const files: [string, string][] = [
    ...fixedFiles.flatMap((path) => readTree(join(installation.root, 'infra'), path)),
    ...[...renderInfra(deployment)].filter(
      ([path]) => theirs.includes(path) || !deployment.leaveAlone.includes(path),
    ),
    [lockName, printDeployment(deployment)],
  ];
  return files.map(([path, text]) => [`infra/${path}`, text]);
}

/** What a file that was kept lacks, and the user has to add. */
function warnOfGaps(
  project: Project,
  manifest: Manifest,
  wantsAuth: boolean,
  member: string | undefined,
): void {
  if (!manifest.dependencies?.orrery)
    warning('add orrery to the "dependencies" of this package.json: the image needs it there.');
  for (const [script, command] of Object.entries({ start: 'up', test: 'test', generate: 'generate' }))
    if (!manifest.scripts?.[script]?.includes('orrery'))
      warning(`your "${script}" script is kept. Orrery's is "npx --no -- orrery ${command}".`);
  for (const name of ['.gitignore', dockerignoreOf(member)]) {
    const file = join(project.root, name);
    const missing = ['.env', '.backup'].filter(
      (ending) => !(existsSync(file) && readTextFile(file).includes(ending)),
    );
    if (missing.length > 0)
      warning(
        `add ${missing.map((ending) => `**/*${ending}`).join(' and ')} to your ${name}: such files hold secrets.`,
      );
  }
  if (wantsAuth && !listSubgraphs(ownConfigFile(project)).some(({ name }) => name === 'auth'))
    warning(
      `your list of subgraphs has no accounts. For them, list auth with the schema file ${join('..', packagedSchema('auth'))}.`,
    );
}

function warnOfWorkspace({ root }: Project, member: string): void {
  warning("GitHub runs .github/workflows/ci.yml only if you move it to the repository's root.");
  const stale = ['infra/Dockerfile', 'infra/docker-compose.yml'].filter(
    (path) => existsSync(join(root, path)) && !readTextFile(join(root, path)).includes(member),
  );
  if (stale.length > 0)
    warning(
      `an image has to be built from the workspace's root. Move ${stale.join(' and ')} away, and run init again.`,
    );
}

export async function init(installation: Installation, options: InitOptions): Promise<void> {
  const root = process.cwd();
  refusePlugAndPlay(root);
  const orrery = findPackage('orrery', root);
  if (!orrery || installation.extension === '.ts')
    throw new Failure(
      'Install the package in this folder first, and run that one: "npx --no -- orrery init".',
    );
  const project = projectAt(root, installation);
  const config = ownConfigFile(project);
  if (isThere(config)) deployedServices(project, listSubgraphs(config));

  const name = projectName(root);
  const installRoot = installRootOf(root);
  const member = portablePath(installRoot, root) || undefined;
  const manager = packageManagerOf(installRoot);
  const usesYarn = manager.name === 'yarn';
  const neighbours = neighboursIn(project);
  const manifest = projectManifest(root, {
    orrery,
    bundle: installation.root,
    isCommonJs: neighbours.isCommonJs,
    usesYarn,
    typecheck: neighbours.hasTsconfig ? 'tsc -p services' : 'tsc',
  });
  const files = projectFiles(project, neighbours, { name, install: manager.cleanInstall, orrery, member });
  if (options.auth) {
    const text = files.get('infra/supergraph.yaml') ?? '';
    files.set(
      'infra/supergraph.yaml',
      withSubgraph({ file: config, text }, 'auth', join(orrery, '../..', packagedSchema('auth'))),
    );
  }

  const kept: string[] = [];
  async function writeNew(wanted: Iterable<[string, string | null]>): Promise<void> {
    const all = Array.from(wanted, ([path, text]) => [join(root, path), text] as const);
    kept.push(...all.filter(([file]) => isThere(file)).map(([file]) => relative(root, file)));
    await applyEdits(new Map(all.filter(([file]) => !isThere(file))), root);
  }
  await applyEdits(new Map([[manifestFile(root), printManifest(root, manifest)]]), root);
  await writeNew(files);
  await writeNew(infraFiles(project, name, member));
  await writeNew(
    Array.from(await generatedFiles(project, { preferSaved: true }), ([file, text]) => [
      relative(root, file),
      text,
    ]),
  );

  if (kept.length > 0) warning(`these were there, and are left as they are: ${kept.join(', ')}.`);
  warnOfGaps(project, manifest, options.auth, member);
  if (member) warnOfWorkspace(project, member);
  for (const file of new Set([root, installRoot].flatMap((folder) => strayLockfiles(manager, folder))))
    warning(
      `this project uses ${manager.name}, which does not update ${relative(root, file)}. Delete that file.`,
    );
  if (usesYarn && !manifest.scripts?.postinstall?.includes('unlink-node'))
    warning('add "orrery unlink-node" to your "postinstall" script, or npx will fail after a Yarn install.');
  // Before, since the install may go through npx, and after, since it runs no scripts.
  if (usesYarn) unlinkPackagedNode(root);
  if (options.install) installPackages(manager, installRoot);
  if (usesYarn) unlinkPackagedNode(root);
  console.log(`
The project is ready, and README.md describes it.

  npx --no -- orrery new books   adds a service
  npm start                      runs the graph
  npm test`);
}
