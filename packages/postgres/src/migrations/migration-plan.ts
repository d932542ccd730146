import { Failure } from '@orrery/runtime';
import type { Migration } from './read-migrations.ts';
import { splitStatements, type Statement } from './split-statements.ts';
import { upHalf } from './undoing.ts';

/** All pending migrations share one transaction, which does what these would. pg_dump's guard lines are for psql. */
const isNeedless = ({ words, text }: Statement): boolean =>
  /^(begin|start transaction|end|commit(?! prepared)|set transaction) /i.test(words) ||
  /^\\(un)?restrict\b/.test(text);

function objectionTo({ words, text }: Statement): string | undefined {
  if (text.startsWith('\\')) return `${text.split(/\s/)[0]} is a command of psql, and not SQL`;
  if (/^copy /i.test(words) && /\b(from\s+stdin|to\s+stdout)\b/i.test(text))
    return 'COPY needs psql for its data; use INSERT, as pg_dump --inserts does';
  if (/^(abort|prepare transaction|commit prepared|rollback(?! (work |transaction )?to)) /i.test(words))
    return `${words.split(' ')[0]?.toUpperCase()} would end the transaction that migrations run in`;
  return undefined;
}

export const isConcurrent = ({ words }: Statement): boolean =>
  /^(create (unique )?index|drop index|reindex( \S+){1,3}) concurrently /i.test(words);

/** The statements of a migration that are to run, or a `Failure` that says why it cannot be run rightly. */
export function statementsOf({ name, sql }: Migration): Statement[] {
  const refuse = (reason: string): Failure =>
    new Failure(`Migration ${name} cannot run, and nothing was changed: ${reason}.`);
  const up = upHalf(sql);
  if (up.doubtfulLine)
    throw refuse(
      `line ${up.doubtfulLine} may begin what undoes it; put "-- Up" at the top if so, or else reword that comment`,
    );
  const statements: Statement[] = [];
  let [local, isLocalOver] = [0, false];
  for (const statement of splitStatements(up.sql)) {
    if (/^set local /i.test(statement.words)) local = statement.line;
    isLocalOver ||= local > 0 && /^(commit|end) /i.test(statement.words);
    if (isNeedless(statement)) continue;
    if (isLocalOver)
      throw refuse(
        `a file is one transaction, so the SET LOCAL of line ${local} would outlast its COMMIT; split the file there`,
      );
    const objection = objectionTo(statement);
    if (objection) throw refuse(`on line ${statement.line}, ${objection}`);
    statements.push(statement);
  }
  const other =
    statements.some(isConcurrent) &&
    statements.find((each) => !isConcurrent(each) && !/^set /i.test(each.words));
  if (other)
    throw refuse(`CONCURRENTLY runs outside a transaction, so line ${other.line} needs a file of its own`);
  return statements;
}

/** The statements as one script for a transaction, each on its own line of the file. */
export function scriptOf(statements: readonly Statement[]): string {
  let line = 1;
  return statements
    .map((statement) => {
      // For tables that nobody uses yet, a plain index does the same.
      const text = isConcurrent(statement) ? statement.text.replace(/\bconcurrently\b/i, '') : statement.text;
      const gap = Math.max(statement.line - line, 0);
      line += gap + text.split('\n').length - 1;
      return `${'\n'.repeat(gap)}${text}`;
    })
    .join(';');
}

/** Undoes what a script set for itself, as pg_dump's sets an empty `search_path`. */
export const resetSession = 'reset session authorization; reset role; reset all';
