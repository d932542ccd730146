import type { ApiError } from '@orrery/runtime';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import type { ResponsePart } from './deferred-parts.ts';
import type { QueryPlan } from './protocol.ts';
import type { ValidOperation } from './valid-operation.ts';

/** Why a caller may not have a `Type.field`, or undefined if it may. */
export type RefusalAt = (coordinate: string) => ApiError | undefined;

export interface PlannedOperation extends ValidOperation, QueryPlan {
  /** The response's first part, which leads to any deferred ones. */
  readonly response: ResponsePart;
}

/** An operation with one request's variables and rights, ready to run. */
export interface Admitted {
  readonly operation: PlannedOperation;
  /** Tells this plan from the operation's others. */
  readonly variant: string;
  /** As the client sent them, with every digit of their numbers. */
  readonly variables: DataObject;
  /** With the operation's defaults. */
  readonly coerced: DataObject;
  readonly refusalAt: RefusalAt;
}
