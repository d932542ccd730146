import { readdirSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { readTextFile } from '@orrery/runtime/files';
import type { Installation } from '../installation.ts';

/** The texts at or under a path, by their paths from `base`. */
export function readTree(base: string, path = '.'): [string, string][] {
  const full = join(base, path);
  if (statSync(full).isFile()) return [[relative(base, full).replaceAll(sep, '/'), readTextFile(full)]];
  return readdirSync(full).flatMap((name) => readTree(base, join(path, name)));
}

/** The files of some folders of templates, laid over one another, with `render` applied to names and texts. */
export function renderTemplates(
  { root }: Installation,
  layers: readonly string[],
  render: (text: string) => string,
): Map<string, string> {
  return new Map(
    layers
      .flatMap((layer) => readTree(join(root, 'packages/cli/templates', layer)))
      .map(([path, text]) => [render(path).replace(/\.template$/, ''), render(text)]),
  );
}
