import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '@orrery/testing';
import { emptyFolder } from './project.ts';
import { repository, tarball, userIn } from './user.ts';

const { packageManager: pnpm } = JSON.parse(userIn(repository).read('package.json'));
const workspaces = ['apps/*', 'libs/*'];

/** Not through npx, which would run it on the `node` that Yarn has linked. */
async function fetched(spec, program) {
  const tools = await emptyFolder('tools');
  await tools.run('npm', 'install', '--prefix', '.', spec);
  return join(tools.cwd, 'node_modules/.bin', program);
}

export const managers = {
  npm: { program: async () => 'npm', lockfile: 'package-lock.json', sibling: '*', files: {} },
  pnpm: {
    program: () => fetched(pnpm, 'pnpm'),
    lockfile: 'pnpm-lock.yaml',
    sibling: 'workspace:*',
    files: { 'package.json': { private: true }, 'pnpm-workspace.yaml': { packages: workspaces } },
  },
  'Yarn 1': {
    program: () => fetched('yarn@1.22.22', 'yarn'),
    lockfile: 'yarn.lock',
    sibling: '*',
    files: {},
  },
  'Yarn 4': {
    program: () => fetched('@yarnpkg/cli-dist@4.18.1', 'yarn'),
    lockfile: 'yarn.lock',
    sibling: 'workspace:*',
    files: { '.yarnrc.yml': { nodeLinker: 'node-modules', enableImmutableInstalls: false } },
  },
};

/** A workspace whose `apps/graph` depends on Orrery, and on a sibling with TypeScript and a dependency of its own. */
export async function workspaceFor({ sibling, files }) {
  const workspace = await emptyFolder('monorepo');
  // Yarn 1 caches a tarball by its path, and would install that of an earlier run.
  const packed = `orrery-${crypto.randomUUID()}.tgz`;
  const all = {
    'package.json': { private: true, workspaces },
    'apps/graph/package.json': {
      name: 'graph',
      version: '1.0.0',
      dependencies: { '@shop/titles': sibling, orrery: `file:../../${packed}` },
    },
    'libs/titles/package.json': {
      name: '@shop/titles',
      version: '1.0.0',
      type: 'module',
      exports: './index.ts',
      dependencies: { ms: '2.1.3' },
    },
    'libs/titles/index.ts': "import ms from 'ms';\nexport const title: string = ms(60_000);\n",
    'libs/titles/.env': 'KEY=secret',
    ...files,
  };
  writeFiles(workspace.cwd, all);
  cpSync(tarball, join(workspace.cwd, packed));
  return { workspace, graph: userIn(join(workspace.cwd, 'apps/graph')) };
}

/** Adds a service whose rate has the title "1m", from the sibling. */
export async function addRates({ orrery, edit }) {
  await orrery('new', 'rates', '--no-database');
  edit(
    'services/rates/src/source.ts',
    (source) => `import { title } from '@shop/titles';\n${source.replace(/title: '[^']*'/, 'title')}`,
  );
}
