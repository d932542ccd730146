import { createHash } from 'node:crypto';
// Not by name: a project's tools may import the kit on Node 20, which has no `globSync`.
import fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A folder, a dangling link or a file that may not be read is no code that runs. */
function contentOf(path: string): Buffer | string {
  try {
    return fs.readFileSync(path);
  } catch {
    return '';
  }
}

/** Equal for two replicas that run the same code, as far as the service's own folder and its resolvers show. */
export function codeVersion({
  directory,
  resolvers,
}: {
  readonly directory: URL;
  readonly resolvers: object;
}): string {
  const cwd = fileURLToPath(directory);
  const hash = createHash('sha256');
  const files = fs.globSync(['*.{graphql,json}', 'migrations/*.sql', 'src/**/*.{ts,js,mts,mjs,json,sql}'], {
    cwd,
  });
  for (const file of files.toSorted()) hash.update(file).update(contentOf(join(cwd, file)));
  for (const fields of Object.values(resolvers))
    hash.update(
      Object.values(Object(fields))
        .filter((each) => typeof each === 'function')
        .join(),
    );
  return hash.digest('base64url').slice(0, 16);
}
