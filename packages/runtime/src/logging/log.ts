import { pino, stdTimeFunctions, type DestinationStream, type Logger } from 'pino';
import { codeOf, reasonOf } from '../failures/failure.ts';
import type { ProcessSettings } from '../settings/process-settings.ts';
import { batchLines } from './batch-lines.ts';

export type Log = Logger;
export type LogDestination = DestinationStream;

/** Only these parts of an error: a driver's other properties can hold a row's values or a password. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const cause = error.cause === undefined ? undefined : reasonOf(error.cause);
  const sql = 'sql' in error && typeof error.sql === 'string' ? error.sql.slice(0, 4000) : undefined;
  return { type: error.name, message: error.message, code: codeOf(error), cause, sql, stack: error.stack };
}

async function standardOutput(format: ProcessSettings['ORRERY_LOG_FORMAT']): Promise<LogDestination> {
  if (format === 'json' || (format === undefined && !process.stdout.isTTY))
    return batchLines(pino.destination(1));
  const { default: pretty } = await import('pino-pretty');
  return pretty({ singleLine: true, sync: true });
}

/** JSON lines on standard output, made readable on a terminal. */
export async function createLog(
  name: string,
  settings: Pick<ProcessSettings, 'ORRERY_LOG_LEVEL' | 'ORRERY_LOG_FORMAT'>,
  destination?: LogDestination,
): Promise<Log> {
  return pino(
    {
      base: { name },
      level: settings.ORRERY_LOG_LEVEL,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: describeError },
    },
    destination ?? (await standardOutput(settings.ORRERY_LOG_FORMAT)),
  );
}
