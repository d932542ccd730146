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
} from '@opentelemetry/api';
import { W3CTraceContextPropagator } from '@opentelemetry/core';
import { OTLPTraceExporter as JsonExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { OTLPTraceExporter as ProtobufExporter } from '@opentelemetry/exporter-trace-otlp-proto';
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
} from '@opentelemetry/sdk-trace';
import { z } from 'zod';
import { readSettings, setting, type Environment, type Settings } from '../settings.ts';

export interface Tracer extends AsyncDisposable {
  startServerSpan(headers: IncomingHttpHeaders): Span;
  startClientSpan(name: string, attributes: Attributes, parent: Span): Span;
  headersOf(span: Span): Record<string, string>;
  fail(span: Span, message: string): void;
}

const protocol = setting.choice('http/protobuf', 'http/json');
const ratio = 'must be a number from 0 to 1';

/** The exporter reads the endpoint, the headers and the timeout by itself. The SDK leaves these to its user. */
const otelSettings = {
  OTEL_SERVICE_NAME: setting.text().default('orrery'),
  OTEL_EXPORTER_OTLP_PROTOCOL: protocol.default('http/protobuf'),
  OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: protocol.optional(),
  OTEL_TRACES_SAMPLER: setting
    .choice(
      'always_on',
      'always_off',
      'traceidratio',
      'parentbased_always_on',
      'parentbased_always_off',
      'parentbased_traceidratio',
    )
    .default('parentbased_always_on'),
  OTEL_TRACES_SAMPLER_ARG: z.coerce.number(ratio).min(0, ratio).max(1, ratio).default(1),
  OTEL_BSP_SCHEDULE_DELAY: setting.integer(0).default(5000),
};

function samplerOf({
  OTEL_TRACES_SAMPLER: name,
  OTEL_TRACES_SAMPLER_ARG: share,
}: Settings<typeof otelSettings>): Sampler {
  const root = new TraceIdRatioBasedSampler(name.endsWith('ratio') ? share : Number(name.endsWith('_on')));
  return name.startsWith('parentbased') ? new ParentBasedSampler({ root }) : root;
}

export function createTracer(service: string, env: Environment): Tracer {
  const settings = readSettings(otelSettings, env);
  const isJson =
    (settings.OTEL_EXPORTER_OTLP_TRACES_PROTOCOL ?? settings.OTEL_EXPORTER_OTLP_PROTOCOL) === 'http/json';
  const exporter = isJson ? new JsonExporter() : new ProtobufExporter();
  // One environment serves all six processes, so the name in it is the first part of each one's.
  const name = resourceFromAttributes({ 'service.name': `${settings.OTEL_SERVICE_NAME}-${service}` });
  const provider = new TracerProvider({
    resource: detectResources({ detectors: [resourceAttributesEnvDetector] }).merge(name),
    sampler: samplerOf(settings),
    spanProcessors: [
      new BatchSpanProcessor({ exporter, scheduledDelayMillis: settings.OTEL_BSP_SCHEDULE_DELAY }),
    ],
  });
  const spans = provider.getTracer('orrery');
  const propagator = new W3CTraceContextPropagator();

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
