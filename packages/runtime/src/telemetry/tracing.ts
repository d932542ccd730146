import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingHttpHeaders } from 'node:http';
import type { Attributes, Span } from '@opentelemetry/api';
import { reasonOf } from '../failures/failure.ts';
import { createLog, type Log } from '../logging/log.ts';
import { choosePassedOn } from '../logging/trace-context.ts';
import { processSettings } from '../settings/process-settings.ts';
import { readSettings, type Environment } from '../settings/settings.ts';
import { otelSetting, otelValues } from './otel-settings.ts';
import type { Tracer } from './otlp-tracer.ts';
import { readPropagators } from './propagators.ts';

/*
 * Nothing is registered with OpenTelemetry's global API. Apollo Gateway would find it there, and add a
 * failed span for every plan that it is stopped at.
 */
let tracer: Tracer | undefined;
const currentSpan = new AsyncLocalStorage<Span>();

/** Turns tracing on for this process if the standard variables ask for it. Until then none of its code is loaded. */
export async function startTracing(service: string, env: Environment): Promise<AsyncDisposable | undefined> {
  const { ORRERY_LOG_LEVEL, ORRERY_LOG_FORMAT } = processSettings;
  const openLog = (): Promise<Log> =>
    createLog(service, readSettings({ ORRERY_LOG_LEVEL, ORRERY_LOG_FORMAT }, env));
  const propagators = await readPropagators(env, openLog);
  const hasEndpoint = env.OTEL_EXPORTER_OTLP_ENDPOINT || env.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT;
  if (!(hasEndpoint || env.OTEL_TRACES_EXPORTER) || env.OTEL_SDK_DISABLED?.toLowerCase() === 'true')
    return undefined;
  const log = await openLog();
  const exporter = otelSetting(env, log, 'OTEL_TRACES_EXPORTER', otelValues.exporter);
  if (exporter === 'none' || !(exporter ?? hasEndpoint)) return undefined;
  const { createTracer } = await import('./otlp-tracer.ts');
  try {
    tracer = createTracer(service, env, propagators, log);
    // A caller's B3 headers in the other encoding would name its span as the parent, and not ours.
    choosePassedOn(propagators.filter((name) => !name.startsWith('b3')));
  } catch (error) {
    log.warn({ reason: reasonOf(error) }, 'the OTEL_* settings are wrong, so nothing is traced');
  }
  return tracer;
}

async function within<Result>(span: Span, task: () => Promise<Result>): Promise<Result> {
  try {
    return await currentSpan.run(span, task);
  } catch (error) {
    tracer?.fail(span, error instanceof Error ? error.name : 'Error');
    throw error;
  } finally {
    span.end();
  }
}

export interface SpanSummary {
  readonly name: string;
  readonly attributes: Attributes;
  readonly failure: string | undefined;
}

/** Serves a request in a span that continues the caller's trace. `describe` is asked at the end. */
export function traceRequest(
  headers: IncomingHttpHeaders,
  task: () => Promise<void>,
  describe: () => SpanSummary,
): Promise<void> {
  if (!tracer) return task();
  const span = tracer.startServerSpan(headers);
  return within(span, async () => {
    await task();
    const { name, attributes, failure } = describe();
    span.updateName(name).setAttributes(attributes);
    if (failure) tracer?.fail(span, failure);
  });
}

/** Makes a call in a span of its own. Outside a request there is none, so background jobs leave no traces. */
export function traceCall<Result>(
  name: string,
  attributes: Attributes,
  task: () => Promise<Result>,
): Promise<Result> {
  const parent = tracer && currentSpan.getStore();
  return tracer && parent ? within(tracer.startClientSpan(name, attributes, parent), task) : task();
}

/** The headers that carry the current span to another service. */
export function traceHeaders(): Record<string, string> | undefined {
  const span = tracer && currentSpan.getStore();
  return span && tracer?.headersOf(span);
}
