import { execFileSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './processes.ts';

function once(name, packages, fill) {
  const cwd = join(root, '.bench', name);
  const installed = join(cwd, `${hash('sha1', packages.join())}.installed`);
  mkdirSync(cwd, { recursive: true });
  if (!existsSync(installed)) {
    fill(
      (command, ...args) =>
        execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 2] }).trim(),
      cwd,
    );
    writeFileSync(installed, '');
  }
  return cwd;
}

/** Installs packages on first use, apart from the workspace, and gives their project's folder. */
export const install = (name, packages) =>
  once(name, packages, (run, cwd) => {
    writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
    run('npm', 'install', '--no-audit', '--ignore-scripts', '--loglevel=error', ...packages);
  });

/** The folder of one package's own files, with none of its dependencies. */
export const unpack = (spec) =>
  once(spec.replaceAll('/', '-'), [spec], (run) =>
    run('tar', 'xzf', run('npm', 'pack', '--loglevel=error', spec), '--strip-components=1'),
  );
