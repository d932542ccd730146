import { CompositionFailure } from '@orrery/supergraph';
import type { CheckReport, SchemaChange } from '@orrery/supergraph/check';
import type { CheckedStatement } from '../project/new-migrations.ts';

/** Only `check` looks at migrations. */
export type Report = CheckReport & { readonly migrations?: readonly CheckedStatement[] };

export const migrationsTitle = 'Migrations, beside the running version';

export type Changes = Pick<CheckReport, 'breaking' | 'dangerous' | 'safe'>;

export const severities = ['breaking', 'dangerous', 'safe'] as const;
export const titles = { breaking: 'Breaking', dangerous: 'Dangerous', safe: 'Safe' };

export const verdicts = {
  accepted: 'accepted',
  unused: 'unused',
  used: 'in use',
  unknown: 'too little traffic to tell',
};

/** A description or a client's name must not steer the terminal that shows it. */
export function oneLine(text: string): string {
  return text.replaceAll(/[\s\p{Cc}]+/gu, ' ');
}

export function moment(time: string): string {
  return `${time.slice(0, 16).replace('T', ' ')} UTC`;
}

const sources = {
  document: 'a published document',
  named: 'a REST route or a tool',
  call: "a service's call",
};

export function usesOf({ usedBy = [] }: SchemaChange): { who: string; operation: string; extent: string }[] {
  return usedBy.map(({ client, clientVersion, operation, count, lastSeen, source }) => ({
    who: `${client} ${clientVersion}`.trim(),
    operation,
    extent: source
      ? sources[source]
      : `${count === 1 ? 'once' : `${count.toLocaleString('en')} times`}, last at ${moment(lastSeen)}`,
  }));
}

function changeLines(change: SchemaChange): string[] {
  const { coordinate, message, verdict } = change;
  return [
    `${coordinate}: ${oneLine(message)}${verdict ? ` [${verdicts[verdict]}]` : ''}`,
    ...usesOf(change).map(
      ({ who, operation, extent }) => `  ${oneLine(`${who} in ${operation}: ${extent}`)}`,
    ),
  ];
}

const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? [[`${title}:`, ...lines].join('\n  ')] : [];

export function changeSections(changes: Changes): string[] {
  return severities.flatMap((severity) => section(titles[severity], changes[severity].flatMap(changeLines)));
}

export function countsOf({ breaking, dangerous, safe }: Changes): string {
  return `${breaking.length} breaking, ${dangerous.length} dangerous and ${safe.length} safe changes`;
}

export function whyNoGraph({ compositionErrors }: CheckReport): string {
  return compositionErrors.some(({ isOfContract }) => isOfContract)
    ? 'a contract would be invalid'
    : 'the subgraphs do not compose';
}

export function operationLists(report: CheckReport): [title: string, CheckReport['brokenOperations']][] {
  return [
    ['Operations that would break', report.brokenOperations],
    // A registry of an earlier release does not send these.
    ['Operations that the limits would refuse', report.refusedOperations ?? []],
  ];
}

/** All but the last line, which says how it ended. */
export function reportSections(report: Report): string[] {
  if (report.compositionErrors.length > 0) return [new CompositionFailure(report.compositionErrors).message];
  const isHeldUp = report.breaking.some(({ verdict }) => verdict !== 'accepted' && verdict !== 'unused');
  const notes = [...report.notes, ...(isHeldUp ? ['--accept Type.field lets a breaking change pass.'] : [])];
  return [
    ...changeSections(report),
    ...operationLists(report).flatMap(([title, operations]) =>
      section(
        title,
        operations.map(
          ({ file, line, operation, reasons }) => `${file}:${line} ${operation}: ${reasons.join(' ')}`,
        ),
      ),
    ),
    ...section(
      migrationsTitle,
      (report.migrations ?? []).flatMap(({ file, line, statement, effect, coordinate, reason }) => [
        oneLine(`${file}:${line} ${statement}`),
        `  ${oneLine(`${effect} at ${coordinate}: ${reason}`)}`,
      ]),
    ),
    ...section('Notes', notes),
  ];
}

export function reportAsText(report: Report, baseline: string): string {
  const unsafe = report.migrations?.some(({ fails }) => fails) ? 'a migration is unsafe; ' : '';
  const ending =
    report.compositionErrors.length > 0 ? whyNoGraph(report) : `${countsOf(report)} against ${baseline}`;
  return [...reportSections(report), `${report.ok ? 'Passed' : 'Failed'}: ${unsafe}${ending}.`].join('\n\n');
}
