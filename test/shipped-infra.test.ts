import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readDeployment } from '../packages/cli/src/infra/deployment.ts';
import { renderInfra } from '../packages/cli/src/infra/infra-files.ts';
import { projectAt } from '../packages/cli/src/project/project.ts';

const repository = join(import.meta.dirname, '..');

/** The demo has its sample data, and a fixed secret. */
const meaningOf = (text) => parse(text.replaceAll(/^ +ORRERY_(DEMO_DATA|SERVICE_SECRET):.*$/gm, ''));

// `generate` follows only the list of services, so it brings no change of a template into these.
test.each(['.', 'examples/events'])("the Compose files in %s are as a new project's would be", (folder) => {
  const root = join(repository, folder);
  const rendered = renderInfra(readDeployment(projectAt(root, { root: repository, extension: '.ts' })));
  for (const file of ['docker-compose.yml', 'docker-compose.production.yml'])
    expect(meaningOf(readFileSync(join(root, 'infra', file), 'utf8'))).toEqual(meaningOf(rendered.get(file)));
});
