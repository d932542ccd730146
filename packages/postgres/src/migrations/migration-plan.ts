import { codeOf, Failure } from '@orrery/runtime';
import { upHalf } from './down-migrations.ts';
import type { Migration } from './read-migrations.ts';
import { splitStatements, type Statement } from './split-statements.ts';

/** One of a file's own transactions. Most files have one. */
export interface Step {
  readonly migration: Migration;
  /** How many of the file's steps come before it. */
  readonly index: number;
  readonly isLast: boolean;
  /** It starts with what the file's earlier steps have set for the session, since each step ends with a reset. */
  readonly statements: readonly Statement[];
  /** Whether it cannot share a transaction with the step before. */
  readonly needsCommit: boolean;
}

const isBegin = ({ words }: Statement): boolean => /^(begin|start transaction) /i.test(words);
const isCommit = ({ words }: Statement): boolean => /^(end|commit(?! prepared)) /i.test(words);
const isRollback = ({ words }: Statement): boolean =>
  /^(abort|rollback(?! (work |transaction )?to | prepared)) /i.test(words);

/** pg_dump's guard lines are for psql. */
const isNeedless = ({ words, text }: Statement): boolean =>
  /^set transaction /i.test(words) || /^\\(un)?restrict\b/.test(text);

const setsSession = ({ words, text }: Statement): boolean =>
  /^(set(?! local | constraints )|reset) /i.test(words) ||
  (/^select (pg_catalog \. )?set_config /i.test(words) && /false\s*\)\s*$/i.test(text));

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

/** The statements that are to run, divided at each COMMIT, or a `Failure` that says why the file cannot be run rightly. */
export function transactionsOf({ name, sql }: Migration): Statement[][] {
  const refuse = (reason: string): Failure =>
    new Failure(`Migration ${name} cannot run, and nothing was changed: ${reason}.`);
  const ended: Statement[][] = [];
  let open: Statement[] = [];
  let begunAt: number | undefined;
  for (const statement of splitStatements(upHalf(sql).sql)) {
    if (isBegin(statement)) begunAt ??= open.length;
    else if (isCommit(statement)) {
      ended.push(open);
      [open, begunAt] = [[], undefined];
    } else if (isRollback(statement) && begunAt !== undefined)
      [open, begunAt] = [open.slice(0, begunAt), undefined];
    else if (!isNeedless(statement)) {
      const objection = objectionTo(statement);
      if (objection) throw refuse(`on line ${statement.line}, ${objection}`);
      open.push(statement);
    }
  }
  const transactions = [...ended, open].filter((each) => each.length > 0);
  const all = transactions.flat();
  if (all.length > 0 && !all.some(isConcurrent)) return transactions;
  const other = all.find((each) => !isConcurrent(each) && !/^set /i.test(each.words));
  if (other)
    throw refuse(`CONCURRENTLY runs outside a transaction, so line ${other.line} needs a file of its own`);
  return [all];
}

export const validates = ({ words }: Statement): boolean =>
  /^alter table .* validate constraint /i.test(words);
const lastsUntilCommit = ({ words }: Statement): boolean =>
  /^create .* on commit (drop|delete) /i.test(words);

export function stepsOf(migration: Migration): Step[] {
  const transactions = transactionsOf(migration);
  const settings: Statement[] = [];
  return transactions.map((own, index) => {
    const statements = [...settings, ...own];
    settings.push(...own.filter(setsSession));
    // A validation is written apart so that it does not scan its table under the lock of the step before.
    const needsCommit = own.some(validates) || !!transactions[index - 1]?.some(lastsUntilCommit);
    return { migration, index, isLast: index === transactions.length - 1, statements, needsCommit };
  });
}

/** Whether a step failed only because those before it have not committed: it uses their enum value, or their triggers are pending. */
export const wantsCommit = (error: unknown): boolean => ['55P04', '55006'].includes(codeOf(error) ?? '');

/** The statements as one script for a transaction, as many lines apart as they are in the file. */
export function scriptOf(statements: readonly Statement[]): string {
  let line = statements[0]?.line ?? 1;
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
