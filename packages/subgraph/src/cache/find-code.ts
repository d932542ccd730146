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

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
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
const isCode = (name: string): boolean =>
  /\.([mc]?[tj]s|json|sql|graphql)$/.test(name) && !/\.(test|spec|d)\.\w+$/.test(name);

/** In order of their names. `enters` picks the folders to go into, beside which those of packages and tests are left out. */
function filesIn(folder: string, enters = (_name: string): boolean => true): string[] {
  return entriesOf(folder)
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const { name } = entry;
      if (/^(\.|(node_modules|tests?)$)/.test(name)) return [];
      if (entry.isDirectory()) return enters(name) ? filesIn(join(folder, name)) : [];
      return isCode(name) ? [join(folder, name)] : [];
    });
}

/** By its folder, the digest of a package that this process loads from a bundle, with all that it depends on. */
const bundled: ReadonlyMap<string, string> | undefined = Reflect.get(
  globalThis,
  Symbol.for('orrery.bundled'),
);

/**
 * A service's files, what they import, and the manifest of every package below those. A package that is linked from
 * a workspace keeps its version as it changes, so its files count too. The order does not depend on where they are.
 */
export function* findCode(directory: string): Generator<Code> {
  const seen = new Set<string>();
  const isNew = (path: string): boolean => !seen.has(path) && !!seen.add(path);

  function* ofPackage(name: string, from: string): Generator<Code> {
    const folder = packageFolder(name, from);
    if (!folder || !isNew(folder)) return;
    const digest = bundled?.get(folder);
    if (digest) return yield { text: digest, isOwn: false };
    const manifest = contentOf(join(folder, 'package.json'));
    yield { text: manifest, isOwn: false };
    if (!folder.includes('node_modules'))
      for (const file of filesIn(folder)) yield { text: contentOf(file), isOwn: false };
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

  for (const file of filesIn(directory, (name) => name === 'src' || name === 'migrations'))
    yield* ofFile(file);
}
