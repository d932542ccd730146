import type { Migration } from './read-migrations.ts';
import { splitStatements, tokensOf } from './split-statements.ts';

/* Other tools keep what undoes a migration beside it, in the same file or in another. It must never run. */

/** The lines with which dbmate, goose, sql-migrate, tern, MyBatis and Play begin each half of a file. */
const toolMarker =
  /^(?:--+|#[ -]*)\s*(?:(?<down>migrate:down\b|\+(?:goose|migrate) down\b|\/\/ ?@undo|!downs|create above \/ drop below)|migrate:up\b|\+(?:goose|migrate) up\b|!ups)/i;

/** node-pg-migrate writes `-- Down Migration`, and node-sqlite `-- Down`. Each counts only after its `Up`. */
const wordMarker = /^--+\s*(?:(?<down>down)|up)(?<isNamed> migration)?\s*(?:(?<prose>:.*)|-*\s*)$/i;

const wordsIn = (sql: string): string[] =>
  Array.from(splitStatements(sql), ({ words }) => words.toLowerCase()).filter(
    (words) => !/^(begin|commit|end) /.test(words),
  );

/** A mere comment can look like a marker, as `-- Down: votes against` does. What follows it tells them apart. */
function undoes(before: string, after: string, isProse: boolean): boolean {
  const [up, down] = [wordsIn(before), wordsIn(after)];
  const removes = (words: string): boolean => /^(drop|delete|revoke) |^alter .* (drop|rename) /.test(words);
  const adds = (words: string): boolean =>
    /^(create(?! or )|insert|comment|grant) |^alter .* add /.test(words);
  if (!isProse) return up.some(removes) || down.some((words) => removes(words) || !adds(words));
  // Run whole, such a file would leave nothing of what it makes.
  const made = up.flatMap(
    (words) =>
      /^create table (?:if not exists )?(\S+) |^alter table .* add column (\S+) /
        .exec(words)
        ?.slice(1)
        .filter(Boolean) ?? [],
  );
  return made.length > 0 && down.every(removes) && made.every((name) => down.join('').includes(` ${name} `));
}

interface UpHalf {
  /** With the other half blanked out, so that lines keep their numbers. */
  readonly sql: string;
  /** The line of a comment that looks as if it began the other half, and does not. */
  readonly doubtfulLine: number | undefined;
}

export function upHalf(sql: string): UpHalf {
  let [kept, from, isUp, hasUpMarker] = ['', 0, true, false];
  let doubtfulLine: number | undefined;
  const keepUntil = (end: number): void => {
    const part = sql.slice(from, end);
    kept += isUp ? part : part.replaceAll(/[^\n]/g, '');
  };

  for (const { at, text, groups } of tokensOf(sql)) {
    if (at < from) continue;
    const line = groups.comment ?? (text === '#' ? (/.*/.exec(sql.slice(at, at + 200))?.[0] ?? '') : '');
    const byTool = line ? toolMarker.exec(line) : null;
    const marker = byTool ?? (line ? wordMarker.exec(line) : null);
    if (!marker || !/(^|\n)[ \t]*$/.test(sql.slice(Math.max(at - 100, 0), at))) continue;
    const { down, isNamed, prose } = marker.groups ?? {};
    if (down && !byTool && isUp) {
      // Only the first is weighed, which keeps this linear.
      const isMarker: boolean =
        hasUpMarker && (!!isNamed || (!doubtfulLine && undoes(sql.slice(0, at), sql.slice(at), !!prose)));
      if (!isMarker) {
        doubtfulLine ??= sql.slice(0, at).split('\n').length;
        continue;
      }
    }
    keepUntil(at);
    [from, isUp] = [at + line.length, !down];
    hasUpMarker ||= isUp;
  }
  keepUntil(sql.length);
  return { sql: kept, doubtfulLine };
}

/** As golang-migrate, sqlx, Flyway, Postgrator and yoyo name them. */
const undoName = /\.(down|rollback)$|^U[\d._]+__|^\d+\.undo(\.|$)/i;

/** `0005-scale-down` is a migration like any other, unless there is one that it is named after. */
export function withoutUndoFiles<Each extends Migration>(migrations: readonly Each[]): Each[] {
  const names = new Set(migrations.map(({ name }) => name.replace(/[._-]up$/i, '')));
  return migrations.filter(({ name }) => {
    const undone = /^(.+)[._-](?:down|undo|rollback|revert)$/i.exec(name)?.[1];
    return !undoName.test(name) && !(undone && names.has(undone));
  });
}
