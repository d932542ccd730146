export {
  cacheFacts,
  cacheHeader,
  changesPath,
  revalidation,
  gatewayAccepts,
  maxBytesHeader,
  usableFacts,
  type CacheFacts,
  type Revalidation,
  type ExtendedFacts,
} from './graphql/cache-protocol.ts';
export { callerDigest, everyTrait, scopesTrait, traitsKey } from './tokens/caller-traits.ts';
export type { RevocationState } from './tokens/revocations.ts';
export { likelyCause, mismatchMessage, selectedFields, staleFields } from './graphql/stale-fields.ts';
export { decodeText } from './text/decode-text.ts';
export { ApiError, badInput, badRequest, type FieldError } from './errors/api-error.ts';
export { ExactNumber, isInexact, parseExactJson, reviveExact } from './text/exact-numbers.ts';
export {
  errorsOf,
  hasClientCode,
  originalOf,
  presentError,
  presentErrors,
  withoutInternals,
} from './errors/present-error.ts';
export { outcomeUnknown, subgraphUnavailable } from './errors/subgraph-unavailable.ts';
export { codeOf, Failure, reasonOf } from './failures/failure.ts';
export { readTextFile, writeFileAtomically } from './text/files.ts';
export {
  errorCount,
  sendAnswer,
  startGraphqlServer,
  type GraphqlAnswer,
  type GraphqlServer,
} from './graphql/graphql-server.ts';
export { readJsonBody } from './http/read-json-body.ts';
export type { IncomingFile } from './uploads/read-files.ts';
export {
  hasUploadScalar,
  isMultipart,
  readUploadRequest,
  type UploadRequest,
} from './uploads/read-upload-request.ts';
export { notAFile } from './uploads/upload-errors.ts';
export { createRequestScope, type RequestScope } from './logging/request-scope.ts';
export { sendJson, type Exchange, type Route, type Routes, type Upgrade } from './http/route.ts';
export { unreadHeader } from './http/drain.ts';
export { serveHttp } from './http/serve-http.ts';
export { translate, type Message, type Wording } from './text/language.ts';
export { createLog, type Log, type LogDestination } from './logging/log.ts';
export { misspeltSettings } from './settings/misspelt-settings.ts';
export { processSettings } from './settings/process-settings.ts';
export { repeat, type Job } from './process/repeat.ts';
export { collectGarbageSooner } from './process/garbage-collector.ts';
export { exitWith, runProcess } from './process/run-process.ts';
export {
  readSettings,
  setting,
  settingName,
  type Environment,
  type Settings,
  type SettingsShape,
} from './settings/settings.ts';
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
export { fault, parseInput } from './errors/parse-input.ts';
export { withCode } from './errors/with-code.ts';
export { tokenExpired, whenTokenEnds, type Operate, type StreamRequest } from './streams/operation-stream.ts';
export { cannotResume, resumption, type Resumption } from './streams/resumption.ts';
export { serveSockets } from './streams/serve-sockets.ts';
export type { Connection } from './streams/socket-protocol.ts';
export { withoutStacks } from './errors/without-stacks.ts';
export { compileOperation, type CompiledOperation } from './executor/compile-operation.ts';
export { fieldDefinition } from './executor/compile-selection.ts';
export {
  databaseSettings,
  databaseUrlsOf,
  withParameter,
  type DatabaseUrls,
} from './settings/database-url.ts';
export { createMetrics, type Metrics } from './telemetry/metrics.ts';
export { traceCall, traceHeaders } from './telemetry/tracing.ts';
export { recordRequest } from './http/record-request.ts';
export { createFairQueue, type FairQueue, type Place, type Share } from './process/fair-queue.ts';
export { hangUpSignal } from './http/hang-up.ts';
export { NotSent, requestJson } from './http/request-json.ts';
export { isSecret, serviceToken, serviceTokenHeader } from './tokens/service-token.ts';
export { afterOthers, timeSlicer } from './process/time-slicer.ts';
export { largeJsonBytes, toJson } from './process/large-json.ts';
export { Meter } from './executor/meter.ts';
export { documentBytes, documentRules, readingSyntax, requireValid } from './graphql/documents.ts';
export type { RevocationPage } from './tokens/revocations.ts';
export { revokedToken, type WatchToken } from './tokens/verify-token.ts';
export type { Language } from './text/language.ts';
export { signedInHeader } from './tokens/caller.ts';
export { b3Headers } from './logging/trace-context.ts';
export { claimAt } from './tokens/claims.ts';
export {
  identityConfig,
  issuerFor,
  providersOf,
  type IdentityConfig,
  type IdentityProvider,
} from './tokens/providers.ts';
export { checkModule, loadConfigModule, loadGatewayKey } from './settings/config-module.ts';
