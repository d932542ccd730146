import { dirname, relative, sep } from 'node:path';
import { settingName } from '@orrery/runtime/settings';
import { isMap, parseDocument } from 'yaml';
import { printYaml } from '../infra/yaml-text.ts';
import { DEFAULT_PORT, originOf } from '../ports.ts';

/** The text of a `supergraph.yaml` with one more subgraph, on the first free port. Its comments are kept. */
export function withSubgraph(
  config: { file: string; text: string },
  name: string,
  schemaFile: string,
): string {
  let port = DEFAULT_PORT + 1;
  while (config.text.includes(`:${port}`)) port++;
  const document = parseDocument(config.text, { merge: true });
  const subgraphs = document.get('subgraphs');
  if (!subgraphs || (isMap(subgraphs) && subgraphs.items.length === 0))
    document.set('subgraphs', document.createNode({}));
  document.setIn(['subgraphs', name], {
    routing_url: `\${env.${settingName(name, 'URL')}:-${originOf(port)}/graphql}`,
    schema: { file: relative(dirname(config.file), schemaFile).replaceAll(sep, '/') },
  });
  return printYaml(document, config.text);
}
