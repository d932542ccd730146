import { globSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');

/** From the top down. The files beside these folders are above them all, unless they are listed. */
const sources = {
  'gateway/src':
    'mcp rest named transports operate usage subscriptions planner admission execution planning cache subgraphs supergraph config',
  'packages/runtime/src':
    'streams graphql tokens uploads http executor errors process telemetry logging settings text failures',
  'packages/subgraph/src': `server auth-config.ts define-service.ts service.ts settings.ts deprecated tables subscriptions references
    jobs create-once.ts paging loaders cache schema uploads access.ts input text batches.ts`,
  'packages/cli/src': `build commands backup-progress.ts read-password.ts stop-signal.ts migrations.ts databases.ts
    export registry scaffold graph generate infra reports data-directory environment.ts project
    explorer.ts prebuilt.ts installation.ts probe.ts ports.ts terminal.ts settings.ts`,
};

/** By file, what it imports by a relative path: statically, on demand, or only for a type. */
function importsIn(source: string) {
  const targetsOf = (file) =>
    Array.from(readFileSync(join(source, file), 'utf8').matchAll(/'(\.\.?\/[^']+\.tsx?)'/g), ([, target]) =>
      join(dirname(file), target),
    );
  return new Map(globSync('**/*.{ts,tsx}', { cwd: source }).map((file) => [file, targetsOf(file)]));
}

test.each(Object.entries(sources))('in %s, imports point only down', (path, order) => {
  const [source, layers] = [join(root, path), order.split(/\s+/)];
  const parts = readdirSync(source, { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() || layers.includes(entry.name),
  );
  expect(parts.map(({ name }) => name).toSorted()).toEqual(layers.toSorted());

  const depthOf = (file) => layers.indexOf(file.split(sep)[0]);
  const upward = [...importsIn(source)].flatMap(([file, targets]) =>
    targets.filter((target) => depthOf(target) < depthOf(file)).map((target) => `${file} imports ${target}`),
  );
  expect(upward).toEqual([]);
});

// The linter's rule lets a circle pass if one of its imports is of a type. Services are left out, since their
// generated types and their models name each other.
const packages = globSync(['gateway/src', 'packages/*/src'], { cwd: root });

test.each(packages)('in %s, no imports run in a circle', (path) => {
  const imports = importsIn(join(root, path));
  const [done, circles] = [new Set(), []];
  function visit(file, way) {
    if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file].join(' > '));
    else if (!done.has(file)) {
      for (const target of imports.get(file) ?? []) visit(target, [...way, file]);
      done.add(file);
    }
  }
  for (const file of imports.keys()) visit(file, []);
  expect(done.size).toBeGreaterThan(0);
  expect(circles).toEqual([]);
});
