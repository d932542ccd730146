import type { SchemaChange } from '@orrery/supergraph/check';
import {
  countsOf,
  migrationsTitle,
  oneLine,
  operationLists,
  severities,
  titles,
  usesOf,
  verdicts,
  whyNoGraph,
  type Report,
} from './text.ts';

/** Any text, with nothing in it taken for markup. The word joiner keeps `@admin` from being a mention, and a URL from being a link. */
function plain(text: string): string {
  return oneLine(text)
    .replaceAll(/[\\`*_[\]<>|~&#$!]/g, '\\$&')
    .replaceAll(/@|:(?=\/\/)|\bwww(?=\.)/g, '$&\u2060');
}

function code(text: string): string {
  return `\`${oneLine(text).replaceAll('`', "'").replaceAll('|', '\\|')}\``;
}

function table(title: string, heads: readonly string[], rows: readonly (readonly string[])[]): string[] {
  const lines = [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return rows.length > 0 ? [`### ${title}`, lines.join('\n')] : [];
}

function useCell(change: SchemaChange): string {
  const uses = usesOf(change).map(
    ({ who, operation, extent }) => `${code(who)} in ${code(operation)}: ${extent}`,
  );
  return [...(change.verdict ? [verdicts[change.verdict]] : []), ...uses].join('<br>');
}

/** For a comment on a pull request. */
export function reportAsMarkdown(report: Report, baseline: string): string {
  const composes = report.compositionErrors.length === 0;
  return [
    `## Schema check ${report.ok ? 'passed' : 'failed'}`,
    composes
      ? `${countsOf(report)} against ${plain(baseline)}.`
      : `${whyNoGraph(report).replace(/^./, (first) => first.toUpperCase())}.`,
    ...table(
      'Composition errors',
      ['error', 'where'],
      report.compositionErrors.map(({ message, places }) => [
        plain(message),
        places
          .map(({ subgraph, file, line }) => `${plain(subgraph)}, ${code(`${file}:${line}`)}`)
          .join('<br>'),
      ]),
    ),
    ...severities.flatMap((severity) => {
      const hasUse = report[severity].some(({ verdict }) => verdict);
      return table(
        titles[severity],
        ['coordinate', 'change', ...(hasUse ? ['use'] : [])],
        report[severity].map((change) => [
          code(change.coordinate),
          plain(change.message),
          ...(hasUse ? [useCell(change)] : []),
        ]),
      );
    }),
    ...operationLists(report).flatMap(([title, operations]) =>
      table(
        title,
        ['where', 'operation', 'why'],
        operations.map(({ file, line, operation, reasons }) => [
          code(`${file}:${line}`),
          code(operation),
          plain(reasons.join(' ')),
        ]),
      ),
    ),
    ...table(
      migrationsTitle,
      ['where', 'statement', 'effect', 'why'],
      (report.migrations ?? []).map(({ file, line, statement, effect, coordinate, reason }) => [
        code(`${file}:${line}`),
        code(statement),
        `${effect} at ${code(coordinate)}`,
        plain(reason),
      ]),
    ),
    ...report.notes.map((note) => `> ${plain(note)}`),
  ].join('\n\n');
}
