import { capitalise, singular } from '@orrery/codegen';
import { readManifest } from '../project/manifest.ts';
import { importName, type Project } from '../project/project.ts';
import { renderTemplates } from './templates.ts';

export interface ServiceShape {
  readonly database: boolean;
  /** Whether the graph has users for it to belong to. */
  readonly accounts: boolean;
}

/** A service's files by path, from the templates, which are about `widgets` that are each a `Widget`. */
export function renderService(
  project: Project,
  name: string,
  { database, accounts }: ServiceShape,
): Map<string, string> {
  const pascal = (kebab: string): string => kebab.split('-').map(capitalise).join('');
  const camel = (kebab: string): string => kebab.charAt(0) + pascal(kebab).slice(1);
  const words: Record<string, string> = {
    'wid-gets': name,
    wid_gets: name.replaceAll('-', '_'),
    Widgets: pascal(name),
    widgets: camel(name),
    Widget: pascal(singular(name)),
    widget: camel(singular(name)),
    "'orrery/": `'${importName(project, '')}`,
  };
  const layers = [
    'any',
    database ? (accounts ? 'owned' : 'public') : 'no-database',
    ...(project.kind === 'checkout' ? ['workspace'] : []),
    ...(readManifest(project.root).type === 'module' ? [] : ['module-of-its-own']),
  ];
  return renderTemplates(
    project.installation,
    layers.map((layer) => `service/${layer}`),
    (text) => text.replaceAll(/wid[-_]gets|[Ww]idgets?|'orrery\//g, (word) => words[word] ?? word),
  );
}
