import { read, sourceFiles } from '../pages.ts';
import { code, nodesOf, table } from './source.ts';

function rowsOf(file) {
  return nodesOf(file).flatMap(({ callee, arguments: [name, help, labels] = [] }) => {
    const type = callee?.property?.name ?? callee?.name;
    if (!['counter', 'gauge', 'histogram'].includes(type) || name.type !== 'StringLiteral') return [];
    return [[code(name.value), type, labels.elements.map(({ value }) => code(value)).join(', '), help.value]];
  });
}

const files = sourceFiles.filter((file) => read(file).includes("'orrery_"));

const section = (title, place) =>
  `## ${title}\n\n${table(
    ['metric', 'type', 'labels', 'meaning'],
    files
      .filter((file) => place.test(file))
      .flatMap(rowsOf)
      .toSorted(([one], [other]) => (one < other ? -1 : 1)),
  )}\n`;

export const metrics = () => `# Metrics

Each process serves these at \`/metrics\` on its admin port, with Node's standard metrics. Each series also has a \`service\` label.
[Monitoring](../operators/monitoring.md) shows how to scrape them.

${section('Every process', /^packages.runtime/)}
${section('Gateway', /^gateway/)}
${section('Subgraphs and the registry', /^(?!gateway|packages.runtime)/)}
`;
