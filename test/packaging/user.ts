import { execFile, execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

export const repository = join(import.meta.dirname, '../..');
export const tarball = process.env.ORRERY_TEST_TARBALL;

// The machine's own Node, as a user would have it, and not the one that the checkout brought along.
export const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(VITEST|NODE_ENV$|npm_(?!config_(registry|cache|userconfig)))/.test(name),
);

// Yarn has a default registry of its own, which a machine with a mirror for npm may not reach.
const registry = execFileSync('npm', ['config', 'get', 'registry'], { encoding: 'utf8' }).trim();

/** What a user can do in a folder. A command that fails throws with all its output. */
export function userIn(cwd) {
  const run = (program, ...args) =>
    promisify(execFile)(program, args, {
      cwd,
      env: {
        ...Object.fromEntries(inherited),
        PATH,
        NO_COLOR: '1',
        npm_config_prefer_offline: 'true',
        npm_config_audit: 'false',
        YARN_REGISTRY: registry,
        YARN_NPM_REGISTRY_SERVER: registry,
      },
    }).then(
      ({ stdout }) => stdout,
      ({ stdout, stderr }) =>
        Promise.reject(new Error(`${program} ${args.join(' ')} failed:\n${stdout}${stderr}`)),
    );
  const read = (path) => readFileSync(join(cwd, path), 'utf8');
  return {
    cwd,
    run,
    read,
    orrery: (...args) => run('npx', '--no', '--', 'orrery', ...args),
    edit: (path, change) => writeFileSync(join(cwd, path), change(read(path))),
  };
}

/** Copies a folder of the repository as a clone would have it, with the changes that are not committed. */
export async function copyTracked(folder, target) {
  const source = join(repository, folder);
  const listed = await userIn(source).run(
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of listed.split('\0').filter((name) => name && existsSync(join(source, name))))
    cpSync(join(source, file), join(target, file));
}
