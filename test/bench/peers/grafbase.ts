import { chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Kind, parse, print, visit } from 'graphql';
import { unpack } from '../install.ts';
import { root } from '../processes.ts';

/** Installs the native Grafbase gateway on first use, apart from the workspace. Undefined where it has no build. */
export function installGrafbase() {
  if (process.arch !== 'x64') return undefined;
  const bin = join(unpack('@grafbase/cli-x86_64-unknown-linux-musl@0.103.0'), 'grafbase');
  chmodSync(bin, 0o755);
  return bin;
}

/** It does not compose these two. */
const isForCost = (name) => /^@?(cost|listSize)$/.test(name);

const withoutCosts = (sdl) =>
  print(
    visit(parse(sdl), {
      Directive: ({ name }) => (isForCost(name.value) ? null : undefined),
      ListValue: (list) => ({
        ...list,
        values: list.values.filter((each) => each.kind !== Kind.STRING || !isForCost(each.value)),
      }),
    }),
  );

/** Writes its configuration: our subgraphs, with Authorization forwarded. Gives the folder. */
export function configureGrafbase(directory, subgraphs) {
  const cwd = join(directory, 'grafbase');
  mkdirSync(cwd);
  const entries = Object.entries<any>(subgraphs).map(([name, { url }]) => {
    const schema = join(cwd, `${name}.graphql`);
    writeFileSync(schema, withoutCosts(readFileSync(join(root, 'services', name, 'schema.graphql'), 'utf8')));
    return `[subgraphs.${name}]\nurl = "${url}"\nschema_path = ${JSON.stringify(schema)}\n`;
  });
  writeFileSync(
    join(cwd, 'grafbase.toml'),
    ['[[headers]]\nrule = "forward"\nname = "authorization"\n', ...entries].join('\n'),
  );
  return cwd;
}
