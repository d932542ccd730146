import type { IncomingHttpHeaders } from 'node:http';
import {
  defaultTextMapGetter,
  defaultTextMapSetter,
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
  trace,
  type Attributes,
  type Span,
  type TextMapPropagator,
} from '@opentelemetry/api';
import { CompositePropagator, ExportResultCode, W3CTraceContextPropagator } from '@opentelemetry/core';
import { OTLPTraceExporter as JsonExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { OTLPTraceExporter as ProtobufExporter } from '@opentelemetry/exporter-trace-otlp-proto';
import { B3InjectEncoding, B3Propagator } from '@opentelemetry/propagator-b3';
import {
  detectResources,
  resourceAttributesEnvDetector,
  resourceFromAttributes,
} from '@opentelemetry/resources';
import {
  BatchSpanProcessor,
  ParentBasedSampler,
  TraceIdRatioBasedSampler,
  TracerProvider,
  type Sampler,
  type SpanExporter,
} from '@opentelemetry/sdk-trace';
import { codeOf, reasonOf } from '../failures/failure.ts';
import type { Log } from '../logging/log.ts';
import type { Environment } from '../settings/settings.ts';
import { otelSetting, otelValues } from './otel-settings.ts';

export interface Tracer extends AsyncDisposable {
  startServerSpan(headers: IncomingHttpHeaders): Span;
  startClientSpan(name: string, attributes: Attributes, parent: Span): Span;
  headersOf(span: Span): Record<string, string>;
  fail(span: Span, message: string): void;
}

function samplerOf(env: Environment, log: Log): Sampler {
  const name = otelSetting(env, log, 'OTEL_TRACES_SAMPLER', otelValues.sampler) ?? 'parentbased_always_on';
  const share = name.endsWith('ratio')
    ? (otelSetting(env, log, 'OTEL_TRACES_SAMPLER_ARG', otelValues.share) ?? 1)
    : Number(name.endsWith('_on'));
  const root = new TraceIdRatioBasedSampler(share);
  return name.startsWith('parentbased') ? new ParentBasedSampler({ root }) : root;
}

/** It reads the endpoint, the headers and the timeout by itself. A lasting failure is logged once, and so is the recovery. */
function exporterOf(env: Environment, log: Log): SpanExporter {
  const protocol =
    otelSetting(env, log, 'OTEL_EXPORTER_OTLP_TRACES_PROTOCOL', otelValues.protocol) ??
    otelSetting(env, log, 'OTEL_EXPORTER_OTLP_PROTOCOL', otelValues.protocol);
  const exporter = protocol === 'http/json' ? new JsonExporter() : new ProtobufExporter();
  let lastReason: string | undefined;

  function note(error: Error | undefined): void {
    const status: unknown = error && Reflect.get(error, 'code');
    const reason =
      error && (codeOf(error) || !status ? reasonOf(error) : `status ${Number(status)}, ${reasonOf(error)}`);
    if (reason === lastReason) return;
    lastReason = reason;
    if (reason) log.warn({ reason }, 'the trace collector does not take spans, so they are lost');
    else log.info('the trace collector takes spans again');
  }

  return {
    export: (spans, done) =>
      exporter.export(spans, (result) => {
        note(
          result.code === ExportResultCode.SUCCESS
            ? undefined
            : (result.error ?? new Error('no reason given')),
        );
        done(result);
      }),
    shutdown: () => exporter.shutdown(),
    forceFlush: () => exporter.forceFlush(),
  };
}

/** Baggage is passed on as it came. */
function propagatorOf(name: string): TextMapPropagator | [] {
  if (name === 'tracecontext') return new W3CTraceContextPropagator();
  const injectEncoding = name === 'b3' ? B3InjectEncoding.SINGLE_HEADER : B3InjectEncoding.MULTI_HEADER;
  return name.startsWith('b3') ? new B3Propagator({ injectEncoding }) : [];
}

export function createTracer(
  service: string,
  env: Environment,
  propagators: readonly string[],
  log: Log,
): Tracer {
  // One environment serves all six processes, so the name in it is the first part of each one's.
  const name = resourceFromAttributes({
    'service.name': `${env.OTEL_SERVICE_NAME?.trim() || 'orrery'}-${service}`,
  });
  const scheduledDelayMillis = otelSetting(env, log, 'OTEL_BSP_SCHEDULE_DELAY', otelValues.delay) ?? 5000;
  const provider = new TracerProvider({
    resource: detectResources({ detectors: [resourceAttributesEnvDetector] }).merge(name),
    sampler: samplerOf(env, log),
    spanProcessors: [new BatchSpanProcessor({ exporter: exporterOf(env, log), scheduledDelayMillis })],
  });
  const spans = provider.getTracer('orrery');
  const propagator = new CompositePropagator({ propagators: propagators.flatMap(propagatorOf) });

  return {
    startServerSpan: (headers) =>
      spans.startSpan(
        'request',
        { kind: SpanKind.SERVER },
        propagator.extract(ROOT_CONTEXT, headers, defaultTextMapGetter),
      ),
    startClientSpan: (spanName, attributes, parent) =>
      spans.startSpan(spanName, { kind: SpanKind.CLIENT, attributes }, trace.setSpan(ROOT_CONTEXT, parent)),
    headersOf(span): Record<string, string> {
      const headers = {};
      propagator.inject(trace.setSpan(ROOT_CONTEXT, span), headers, defaultTextMapSetter);
      return headers;
    },
    fail: (span, message) => void span.setStatus({ code: SpanStatusCode.ERROR, message }),
    // A collector that is down must not make the shutdown fail.
    [Symbol.asyncDispose]: () => provider.shutdown().catch(() => {}),
  };
}
