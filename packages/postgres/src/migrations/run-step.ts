import pg from 'pg';
import { scriptOf, type Step } from './migration-plan.ts';
import type { Statement } from './split-statements.ts';

/** Where in a migration its `cause` arose. */
export class StepError extends Error {
  readonly step: Step;
  readonly statement: Statement | undefined;
  readonly line: number | undefined;

  constructor(cause: unknown, step: Step, statement?: Statement, line = statement?.line) {
    super(`Migration ${step.migration.name} failed`, { cause });
    [this.step, this.statement, this.line] = [step, statement, line];
  }
}

const isInsert = (statement: Statement | undefined): boolean => /^insert /i.test(statement?.words ?? '');

/** Each statement goes by itself, with its own limit on waiting. A run of inserts, which may be long, goes as one. */
function batchesOf(statements: readonly Statement[]): Statement[][] {
  const batches: Statement[][] = [];
  for (const statement of statements) {
    const last = batches.at(-1);
    if (isInsert(statement) && isInsert(last?.[0])) last?.push(statement);
    else batches.push([statement]);
  }
  return batches;
}

/** `prefix` gives what is sent before each script, on its first line. */
export async function runStep(
  step: Step,
  send: (script: string) => Promise<unknown>,
  prefix: () => string,
): Promise<void> {
  for (const batch of batchesOf(step.statements)) {
    const [first] = batch;
    const script = `${prefix()}${scriptOf(batch)}`;
    await send(script).catch((error: unknown) => {
      const position = error instanceof pg.DatabaseError && Number(error.position);
      const before = position ? Array.from(script).slice(0, position - 1) : [];
      const line = first && first.line + before.filter((character) => character === '\n').length;
      throw position || batch.length === 1
        ? new StepError(error, step, first, line)
        : new StepError(error, step);
    });
  }
}
