import type { Log } from '../logging/log.ts';
import { choosePassedOn } from '../logging/trace-context.ts';
import type { Environment } from '../settings/settings.ts';

const supported = ['tracecontext', 'baggage', 'b3', 'b3multi', 'none'];
const usual = ['tracecontext', 'baggage'];

/** The formats in `OTEL_PROPAGATORS`. From now on, requests pass those on. */
export async function readPropagators(env: Environment, openLog: () => Promise<Log>): Promise<string[]> {
  const given =
    env.OTEL_PROPAGATORS?.toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean) ?? [];
  const { known = usual, others = [] } = Object.groupBy(given, (name) =>
    supported.includes(name) ? 'known' : 'others',
  );
  for (const name of others)
    (await openLog()).warn(
      `OTEL_PROPAGATORS has ${JSON.stringify(name)}, which is ignored. Orrery has ${supported.join(', ')}.`,
    );
  choosePassedOn(known);
  return known;
}
