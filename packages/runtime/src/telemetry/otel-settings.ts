import { z } from 'zod';
import type { Log } from '../logging/log.ts';
import { setting, type Environment } from '../settings/settings.ts';

/** OpenTelemetry asks that a value which is not understood be logged and ignored: telemetry must not stop a process. */
export function otelSetting<Value>(
  env: Environment,
  log: Log,
  name: string,
  schema: z.ZodType<Value>,
): Value | undefined {
  const given = env[name]?.trim().toLowerCase();
  if (!given) return undefined;
  const result = schema.safeParse(given);
  if (!result.success) log.warn(`${name} ${result.error.issues[0]?.message}, so it is ignored.`);
  return result.data;
}

const fraction = 'must be a number from 0 to 1';

export const otelValues = {
  exporter: setting.choice('otlp', 'none'),
  protocol: setting.choice('http/protobuf', 'http/json'),
  sampler: setting.choice(
    'always_on',
    'always_off',
    'traceidratio',
    'parentbased_always_on',
    'parentbased_always_off',
    'parentbased_traceidratio',
  ),
  share: z.coerce.number(fraction).min(0, fraction).max(1, fraction),
  delay: setting.integer(0),
};
