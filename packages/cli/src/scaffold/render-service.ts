import { readManifest } from '../project/manifest.ts';
import { importName, type Project } from '../project/project.ts';
import { renderTemplates } from './templates.ts';

const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** What GraphQL or the generated types already mean something by. */
const takenNames =
  /^(query|mutation|subscription|string|int|float|boolean|array|record|promise|partial|pick|omit|maybe|scalar|resolver|exact|context)$/;

/** Good enough for a start: the team renames what comes out wrong. */
function singular(word: string): string {
  const one = word
    .replace(/ies$/, 'y')
    .replace(/(ss|x|ch|sh)es$/, '$1')
    .replace(/(?<![su])s$/, '');
  if (takenNames.test(one)) return `${one}-item`;
  return one === word || one === '' ? `${word}-item` : one;
}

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
    ...(database ? ['database', accounts ? 'owned' : 'public'] : ['no-database']),
    ...(project.kind === 'checkout' ? ['workspace'] : []),
    ...(readManifest(project.root).type === 'module' ? [] : ['module-of-its-own']),
  ];
  return renderTemplates(
    project.installation,
    layers.map((layer) => `service/${layer}`),
    (text) => text.replaceAll(/wid[-_]gets|[Ww]idgets?|'orrery\//g, (word) => words[word] ?? word),
  );
}
