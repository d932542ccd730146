export {
  cacheFacts,
  cacheHeader,
  changesPath,
  confirmation,
  gatewayAccepts,
  type CacheFacts,
  type Confirmation,
} from './cache-protocol.ts';
export { decodeText } from './decode-text.ts';
export { ApiError, badInput, badRequest, type FieldFault } from './errors/api-error.ts';
export { ExactNumber, isInexact, parseExactJson, reviveExact } from './exact-numbers.ts';
export { hasClientCode, originalOf, presentError, withoutInternals } from './errors/present-error.ts';
export { outcomeUnknown, subgraphUnavailable } from './errors/subgraph-unavailable.ts';
export { codeOf, Failure, reasonOf } from './failure.ts';
export { readTextFile, writeFileAtomically } from './files.ts';
export {
  errorCount,
  sendAnswer,
  startGraphqlServer,
  type GraphqlAnswer,
  type GraphqlServer,
} from './graphql/graphql-server.ts';
export { readJsonBody } from './http/read-json-body.ts';
export { createRequestScope, type RequestScope } from './http/request-scope.ts';
export { sendJson, type Exchange, type Route, type Routes, type Upgrade } from './http/route.ts';
export { serveHttp } from './http/serve-http.ts';
export { translate, type Message, type Wording } from './language.ts';
export { createLog, type Log, type LogDestination } from './log.ts';
export { misspeltSettings } from './misspelt-settings.ts';
export { processSettings } from './process-settings.ts';
export { repeat, type Job } from './repeat.ts';
export { exitWith, runProcess } from './run-process.ts';
export {
  readSettings,
  setting,
  settingName,
  type Environment,
  type Settings,
  type SettingsShape,
} from './settings.ts';
export type { Anonymous, Caller, Role, SignedInUser } from './tokens/caller.ts';
export { fetchKeys, jwksPath, jwksUrl } from './tokens/fetch-keys.ts';
export { tokenAlgorithm, type PublicKeys } from './tokens/key-ring.ts';
export {
  accessDirectives,
  refusalOf,
  requirementOf,
  whyAnonymous,
  type Requirement,
} from './tokens/rights.ts';
export {
  bearerToken,
  createTokenVerifier,
  type TokenVerifier,
  type VerifyToken,
} from './tokens/verify-token.ts';
export { clientAddress, trustedProxies } from './http/client-address.ts';
export { limitErrors, limitExceeded, type Limit } from './errors/limit-exceeded.ts';
export { respondWith } from './graphql/respond-with.ts';
export { withCode } from './errors/with-code.ts';
export {
  errorsOf,
  tokenExpired,
  whenTokenEnds,
  type Operate,
  type StreamRequest,
} from './streams/operation-stream.ts';
export { cannotResume, resumption, type Resumption } from './streams/resumption.ts';
export { serveSockets } from './streams/serve-sockets.ts';
export type { Connection } from './streams/socket-protocol.ts';
export { withoutStacks } from './errors/without-stacks.ts';
export { compileOperation, type CompiledOperation } from './execution/compile-operation.ts';
export { fieldDefinition } from './execution/compile-selection.ts';
export { databaseSettings, databaseUrlsOf, type DatabaseUrls } from './database-url.ts';
export { createMetrics, type Metrics } from './telemetry/metrics.ts';
export { traceCall, traceHeaders } from './telemetry/tracing.ts';
export { recordRequest } from './http/record-request.ts';
export { createFairQueue, type FairQueue, type Place, type Share } from './fair-queue.ts';
export { hangUpSignal } from './http/hang-up.ts';
export { requestJson } from './http/request-json.ts';
export { declareOneOf, oneOfTypes } from './graphql/one-of.ts';
export { parseQuery, requireValid, weightOf } from './graphql/documents.ts';
export type { RevocationPage } from './tokens/revocations.ts';
export { revokedToken, type WatchToken } from './tokens/verify-token.ts';
export type { Language } from './language.ts';
