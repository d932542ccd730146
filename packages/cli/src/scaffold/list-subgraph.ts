import { dirname, relative, sep } from 'node:path';
import { readTextFile } from '@orrery/runtime/files';
import { settingName } from '@orrery/runtime/settings';
import { parseDocument } from 'yaml';
import { DEFAULT_PORT, originOf } from '../ports.ts';

/** The text of a `supergraph.yaml` with one more subgraph, on the first free port. Its comments are kept. */
export function withSubgraph(config: string, name: string, schemaFile: string): string {
  const taken = readTextFile(config);
  let port = DEFAULT_PORT + 1;
  while (taken.includes(`:${port}`)) port++;
  const document = parseDocument(taken);
  document.setIn(['subgraphs', name], {
    routing_url: `\${env.${settingName(name, 'URL')}:-${originOf(port)}/graphql}`,
    schema: { file: relative(dirname(config), schemaFile).replaceAll(sep, '/') },
  });
  return document.toString({ lineWidth: 0 });
}
