import type { Migration } from './read-migrations.ts';
import { tokensOf } from './split-statements.ts';

/* Other tools keep what undoes a migration beside it, in the same file or in another. It must never run. */

/** The lines with which dbmate, goose, sql-migrate, tern, MyBatis and Play begin each half of a file. */
const toolMarker =
  /^(?:--+|#[ -]*)\s*(?:(?<down>migrate:down\b|\+(?:goose|migrate) down\b|\/\/ ?@undo|!downs|create above \/ drop below)|migrate:up\b|\+(?:goose|migrate) up\b|!ups)/i;

/** node-pg-migrate's and postgres-migrations' are plain words, which a mere comment may be too. */
const proseMarker = /^--+\s*(?:(?<down>down)|up)(?: migration)?\s*(?::.*|-*\s*)$/i;

interface UpHalf {
  /** With the other half blanked out, so that lines keep their numbers. */
  readonly sql: string;
  /** The line of a comment that may or may not begin the other half. */
  readonly doubtfulLine?: number;
}

export function upHalf(sql: string): UpHalf {
  let [kept, from, isUp, hasUpMarker, hasStatements] = ['', 0, true, false, false];
  let doubtAt: number | undefined;
  const keepUntil = (end: number): void => {
    const part = sql.slice(from, end);
    kept += isUp ? part : part.replaceAll(/[^\n]/g, '');
  };

  for (const { at, text, groups } of tokensOf(sql)) {
    if (at < from || groups.space || groups.block) continue;
    const line = groups.comment ?? (text === '#' ? (/.*/.exec(sql.slice(at, at + 200))?.[0] ?? '') : '');
    const byTool = toolMarker.exec(line);
    const marker = byTool ?? proseMarker.exec(line);
    if (!marker || !/(^|\n)[ \t]*$/.test(sql.slice(Math.max(at - 100, 0), at))) {
      if (groups.comment) continue;
      if (doubtAt !== undefined) return { sql, doubtfulLine: sql.slice(0, doubtAt).split('\n').length };
      hasStatements = true;
    } else if (marker.groups?.down && !byTool && !hasUpMarker) {
      if (hasStatements) doubtAt = at;
    } else {
      keepUntil(at);
      [from, isUp] = [at + line.length, !marker.groups?.down];
      hasUpMarker ||= isUp;
    }
  }
  keepUntil(sql.length);
  return { sql: kept };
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
