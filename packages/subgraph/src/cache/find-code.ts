// Not by name: a project's tools may import the kit on Node 20, which has no `globSync`.
import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export interface Code {
  readonly text: string;
  /** Whether it is reached from the service by paths alone, and is not part of a package. */
  readonly isOwn: boolean;
}

/** A folder, a dangling link or a file that may not be read is no code that runs. */
function contentOf(path: string): string {
  try {
    return fs.readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

function packageFolder(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (fs.existsSync(folder)) return fs.realpathSync.native(folder);
  return dirname(from) === from ? undefined : packageFolder(name, dirname(from));
}

function dependenciesIn(manifest: string): string[] {
  try {
    const { dependencies, peerDependencies } = JSON.parse(manifest);
    return Object.keys({ ...dependencies, ...peerDependencies });
  } catch {
    return [];
  }
}

const imported = /\b(?:from|import|require)\s*\(?\s*['"]([\w@.][\w@./~-]*)['"]/g;
const extensions = '{ts,js,mts,mjs,cts,cjs,json,sql,graphql}';

/**
 * A service's files, what they import, and the manifest of every package below those. A package that is linked from
 * a workspace keeps its version as it changes, so its files count too. The order does not depend on where they are.
 */
export function* findCode(directory: string): Generator<Code> {
  const seen = new Set<string>();
  const isNew = (path: string): boolean => !seen.has(path) && !!seen.add(path);

  const filesIn = (cwd: string, patterns: string[]): string[] =>
    fs
      .globSync(patterns, {
        cwd,
        exclude: (path) => /(^|[\\/])(node_modules|tests?)$|\.(test|spec|d)\.\w+$/.test(path),
      })
      .toSorted()
      .map((file) => join(cwd, file));

  function* ofPackage(name: string, from: string): Generator<Code> {
    const folder = packageFolder(name, from);
    if (!folder || !isNew(folder)) return;
    const manifest = contentOf(join(folder, 'package.json'));
    yield { text: manifest, isOwn: false };
    if (!folder.includes('node_modules'))
      for (const file of filesIn(folder, [`**/*.${extensions}`]))
        yield { text: contentOf(file), isOwn: false };
    for (const each of dependenciesIn(manifest)) yield* ofPackage(each, folder);
  }

  function* ofFile(file: string): Generator<Code> {
    if (!isNew(file)) return;
    const text = contentOf(file);
    yield { text, isOwn: true };
    for (const [, target = ''] of text.matchAll(imported)) {
      if (target.startsWith('.')) yield* ofFile(resolve(dirname(file), target));
      else yield* ofPackage(/^(@[^/]+\/)?[^/]+/.exec(target)?.[0] ?? target, dirname(file));
    }
  }

  for (const file of filesIn(directory, [`*.${extensions}`, 'migrations/*.sql', `src/**/*.${extensions}`]))
    yield* ofFile(file);
}
