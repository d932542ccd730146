import { setMaxListeners } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError } from '../errors/api-error.ts';
import type { Log } from '../logging/log.ts';
import { createRequestScope } from '../logging/request-scope.ts';
import type { ProcessSettings } from '../settings/process-settings.ts';
import type { Metrics } from '../telemetry/metrics.ts';
import { traceRequest, type SpanSummary } from '../telemetry/tracing.ts';
import { requestTimeoutMs, startBodyDeadline } from './body-deadline.ts';
import { drainOf, type Drain } from './drain.ts';
import { listen } from './listen.ts';
import { recordRequest } from './record-request.ts';
import { sendError, sendJson, type Exchange, type Route, type Routes, type Upgrade } from './route.ts';

export interface HttpOptions {
  readonly settings: ProcessSettings;
  readonly log: Log;
  readonly routes: Routes;
  /** For other paths that run an operation. They are logged, counted and traced as `/graphql` is. */
  readonly findRoute?: ((path: string) => Route | undefined) | undefined;
  /** WebSockets at `/graphql`. */
  readonly upgrade: Upgrade;
  /** Served on the admin port only. */
  readonly metrics: Metrics;
  /** Whether the process can serve, for `/readyz`. */
  isReady(): boolean | Promise<boolean>;
}

export interface HttpServer extends AsyncDisposable {
  readonly origin: string;
}

interface Served {
  readonly server: Server;
  readonly drain: Drain;
}

/** How long idle connections outlast the last request of a shutdown. */
const lingerMs = 1000;

const notFound: Route = () => {
  const text = {
    en: 'Nothing is here. The API is at /graphql.',
    fr: 'Il n’y a rien ici. L’API est à /graphql.',
  };
  throw new ApiError('NOT_FOUND', text, { http: { status: 404 } });
};

function metricsRoute(metrics: Metrics): Route {
  const exposed = metrics.expose();
  return async ({ response }) =>
    void response.setHeader('content-type', exposed.contentType).end(await exposed.metrics());
}

function describeSpan({ request, response, scope: { id, notes } }: Exchange): SpanSummary {
  const isOurFault = notes.code === 'INTERNAL_SERVER_ERROR' || notes.code === 'SUBGRAPH_UNAVAILABLE';
  return {
    name: `${request.method} ${notes.route ?? '/graphql'}`,
    attributes: {
      'http.response.status_code': response.statusCode,
      'graphql.operation.name': notes.operation,
      'orrery.request_id': id,
      'orrery.error_code': notes.code,
    },
    failure: isOurFault ? String(notes.code) : undefined,
  };
}

/** Serves routes with health checks, request ids and one log line a request. Disposing it drains. */
export async function serveHttp(options: HttpOptions): Promise<HttpServer> {
  const { settings, log, metrics } = options;
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  let draining = false;

  const health: Routes = {
    '/healthz': ({ response }) => sendJson(response, 200, { status: 'alive' }),
    '/readyz': async ({ response }) => {
      const ready = !draining && (await options.isReady());
      sendJson(response, ready ? 200 : 503, { status: ready ? 'ready' : 'not ready' });
    },
  };

  function serve(routes: Routes, upgrade?: Upgrade, findRoute?: HttpOptions['findRoute']): Served {
    const byPath = new Map(Object.entries({ ...routes, ...health }));

    async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
      const started = performance.now();
      const [path = '', ...search] = (request.url ?? '').split('?');
      const scope = createRequestScope(request, log);
      const exchange: Exchange = {
        request,
        response,
        scope,
        search: search.join('?'),
        closing: closing.signal,
      };
      const found = byPath.has(path) ? undefined : findRoute?.(path);
      const isOperation = path === '/graphql' || !!found;
      response.setHeader('x-request-id', scope.id);
      if (draining) response.setHeader('connection', 'close');
      response.once('close', () => {
        const status = response.headersSent ? response.statusCode : 499;
        const line = { method: request.method, path: path.slice(0, 200), status };
        if (isOperation && request.method !== 'OPTIONS') recordRequest(scope, metrics, started, line);
        else log.debug({ requestId: scope.id, ...line }, 'request');
      });
      const answer = async (): Promise<void> => {
        try {
          await (found ?? byPath.get(path) ?? notFound)(exchange);
        } catch (error) {
          sendError(exchange, error);
        }
      };
      await (isOperation ? traceRequest(request.headers, answer, () => describeSpan(exchange)) : answer());
    }

    const server = createServer({
      // Longer than the idle limit of common load balancers, so that they, not we, close a connection.
      keepAliveTimeout: 65_000,
      headersTimeout: requestTimeoutMs,
      requestTimeout: 0,
      // Any other request to upgrade, such as a client's offer of h2c, is served as plain HTTP.
      shouldUpgradeCallback: ({ url = '', headers }) =>
        !!upgrade && /^\/graphql(\?|$)/.test(url) && headers.upgrade?.toLowerCase() === 'websocket',
    });
    const drain = drainOf(server);
    server.on('request', (request, response) => {
      startBodyDeadline(request, response);
      if (drain.admit(request, response)) void handle(request, response);
      else request.resume();
    });
    server.on('upgrade', (request, socket, head) => {
      socket.on('error', () => {});
      void upgrade?.({
        request,
        socket,
        head,
        scope: createRequestScope(request, log),
        closing: closing.signal,
      });
    });
    return { server, drain };
  }

  await using stack = new AsyncDisposableStack();
  const { ORRERY_HOST: host, ORRERY_ADMIN_PORT: adminPort, ORRERY_SHUTDOWN_DELAY_MS: delayMs } = settings;
  function open({ server, drain }: Served, port: number, quietMs: number): Promise<string> {
    stack.defer(() => drain.close({ quietMs, timeoutMs: settings.ORRERY_SHUTDOWN_TIMEOUT_MS }));
    return listen(server, host, port);
  }
  if (adminPort !== undefined) await open(serve({ '/metrics': metricsRoute(metrics) }), adminPort, 0);
  const served = serve(options.routes, options.upgrade, options.findRoute);
  const origin = await open(served, settings.ORRERY_PORT, delayMs > 0 ? lingerMs : 0);
  stack.defer(async () => {
    // Callers get this long to see `/readyz` fail or `connection: close`, and to go elsewhere.
    draining = true;
    await sleep(delayMs);
    closing.abort();
  });
  return Object.assign(stack.move(), { origin });
}
