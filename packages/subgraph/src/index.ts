export {
  appendEvent,
  appendEvents,
  commitTime,
  countRows,
  foldCounts,
  isAnyOf,
  mendCounts,
  now,
  onDuplicate,
  parentIds,
  sumCounts,
  unlessWithheld,
  writeTime,
} from '@orrery/postgres';
export {
  ApiError,
  badInput,
  createFairQueue,
  Failure,
  sendJson,
  setting,
  translate,
  type Caller,
  type Job,
  type Log,
  type Message,
  type Role,
  type Routes,
  type Settings,
  type SignedInUser,
  type Wording,
} from '@orrery/runtime';
export { whyAnonymous } from '@orrery/runtime';
export { accountGone, isAdmin, requireUser } from './access.ts';
export {
  defineAuthConfig,
  type AuthConfig,
  type AuthHookContext,
  type AuthUser,
  type SignUp,
} from './auth-config.ts';
export type { CacheDeclaration } from './cache/declaration.ts';
export { atLeast, between, listOf, optional } from './input/bounds.ts';
export { date, dateTime } from './input/dates.ts';
export { newUuid, parseIntegerId, parseUuid, type ParseId } from './input/ids.ts';
export { fault, parseInput } from '@orrery/runtime';
export { storableText, text, trimmedText } from './input/text.ts';
export { defineJob, type CronJob, type Enqueue, type JobAttempt, type QueuedJob } from './jobs/define-job.ts';
export { byId, byIdWith, type IdLoader, type IdLoaderWith } from './loaders/by-id.ts';
export { byParent, countByParent, type ChildCount, type ParentLoader } from './loaders/by-parent.ts';
export {
  offsetPage,
  pageSize,
  paginationResolvers,
  sliceInput,
  type OffsetPage,
  type PaginationModel,
  type Slice,
} from './paging/offset-page.ts';
export type { CallService, ServiceQuery } from './references/call-service.ts';
export type { CleanUp, Reference } from './references/reference.ts';
export { writeReferring, type IdsByColumn, type Referral } from './references/write-referring.ts';
export { provenOwner, type Owners } from './schema/guards.ts';
export { runService } from './server/run-service.ts';
export { startService } from './server/start-service.ts';
export { defineService } from './define-service.ts';
export type { Catalog } from './tables/catalog.ts';
export { deleteEntity } from './tables/deletions.ts';
export type { Lookup } from './tables/lookup.ts';
export type { SliceArgs } from './tables/slices.ts';
export type { FileUpload } from './uploads/spooled-file.ts';
export type { TableLoader } from './tables/table-loaders.ts';
export type {
  Commands,
  ContextWithoutDatabase,
  JobResources,
  Resources,
  ServiceContext,
  ServiceDefinition,
  ServiceRequest,
} from './service.ts';
export { contentColumns, resolveContent, type LongContent } from './deprecated/long-content.ts';
export {
  connection,
  connectionResolvers,
  edgeResolvers,
  pageInfoResolvers,
  windowInput,
  type ConnectionModel,
  type EdgeModel,
  type PageInfoModel,
  type Window,
} from './paging/connection.ts';
export type { Order } from './paging/cursor.ts';
export { createOnce, refuseRetiredId, retireId, retireIds } from './create-once.ts';
export { demoArticleId, demoUserIds } from './deprecated/demo-ids.ts';
export { inWindow } from './paging/in-window.ts';
export { isInBatch, runInBatches, type Batch } from './batches.ts';
export { readSelected, resolveText, type LongText, type Reader } from './loaders/long-text.ts';
export { selects } from './schema/selects.ts';
export { collationKey, nameKey, searchKey, sortKey } from './text/fold.ts';
export { foldedColumn, nameColumns, type FoldedColumn } from './text/folded-column.ts';
export { isAllVisible } from './text/invisible.ts';
export { normalize } from './text/normalize.ts';
export { isStorable } from './text/storable.ts';
export { onEvent } from './subscriptions/on-event.ts';
