import { readdirSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { kyselyRangeFor } from '../project/kysely.ts';
import { readManifest, type Manifest } from '../project/manifest.ts';
import { sharedLibraries } from '../project/packages.ts';

/** As a name of an image, a volume and a package. */
export function projectName(root: string): string {
  const given = (readManifest(root).name ?? basename(root))
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll(/\p{M}/gu, '');
  return given.match(/[a-z\d]+/g)?.join('-') ?? 'graph';
}

const holdsNoCode =
  /^(package(-lock)?\.json|pnpm-.*\.yaml|yarn\.lock|\.yarn(rc(\.yml)?)?|\.editorconfig|node_modules|\.git(ignore|attributes)?|\.npmrc|\.env|\.DS_Store|licen[cs]e.*|.*\.(md|tgz))$/i;

/** Whether a package that is not an ES module may have code that would break if it became one. */
export function mustStayCommonJs(root: string): boolean {
  return readManifest(root).type !== 'module' && readdirSync(root).some((name) => !holdsNoCode.test(name));
}

interface Choices {
  /** The folder of the installed package, and its bundle's. */
  readonly orrery: string;
  readonly bundle: string;
  readonly isCommonJs: boolean;
  readonly usesYarn: boolean;
  readonly typecheck: string;
}

/** The user's `package.json`, with what it lacks. */
export function projectManifest(
  root: string,
  { orrery, bundle, isCommonJs, usesYarn, typecheck }: Choices,
): Manifest {
  const own = readManifest(root);
  const lacking = (versions: Record<string, string> = {}): [string, string][] =>
    Object.entries(versions).filter(([name]) => !own.dependencies?.[name] && !own.devDependencies?.[name]);
  const sorted = (entries: [string, string][]): Record<string, string> =>
    Object.fromEntries(entries.toSorted(([a], [b]) => a.localeCompare(b, 'en')));
  const libraries = lacking({
    ...readManifest(orrery).dependencies,
    kysely: kyselyRangeFor(realpathSync(orrery)),
  }).filter(([name]) => sharedLibraries.includes(name));

  // What `npm init` writes is nobody's script.
  const scripts = Object.entries(own.scripts ?? {}).filter(
    ([, script]) => !script.includes('Error: no test specified'),
  );
  const wanted = {
    start: 'orrery up',
    test: 'orrery test',
    typecheck,
    generate: 'orrery generate',
    ...(usesYarn && { postinstall: 'orrery unlink-node' }),
  };
  return {
    ...(own.name === undefined && { name: projectName(root), private: true, type: own.type, scripts: {} }),
    ...own,
    type: isCommonJs ? own.type : 'module',
    scripts: { ...Object.fromEntries(scripts), ...wanted, ...Object.fromEntries(scripts) },
    dependencies: sorted([...Object.entries(own.dependencies ?? {}), ...libraries]),
    devDependencies: sorted([
      ...Object.entries(own.devDependencies ?? {}),
      ...lacking(readManifest(bundle).devDependencies),
    ]),
  };
}
