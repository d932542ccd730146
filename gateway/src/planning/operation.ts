import type { PlanNode, SubscriptionNode } from '@apollo/query-planner';
import type { ApiError } from '@orrery/runtime';
import type { DocumentNode, OperationDefinitionNode, VariableDefinitionNode } from 'graphql';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import type { ResponsePart } from './deferred-parts.ts';
import type { Fragments } from './fragments.ts';

/** A client's operation, parsed and valid. */
export interface ValidOperation {
  readonly document: DocumentNode;
  readonly definition: OperationDefinitionNode;
  readonly fragments: Fragments;
}

/** Why a caller may not have a `Type.field`, or undefined if it may. */
export type RefusalAt = (coordinate: string) => ApiError | undefined;

/** What a plan depends on beside the operation. */
export interface Choices {
  readonly refusalAt: RefusalAt;
  /** For each label of a progressive `@override`, whether the field moves. */
  readonly labels: ReadonlyMap<string, boolean>;
  /** The variables that `@skip`, `@include` and `@defer` read. */
  readonly switches: DataObject;
  /** Whether the client can take a response in parts. If not, `@defer` has no effect. */
  readonly takesParts: boolean;
}

export interface PlannedOperation extends ValidOperation {
  /** Under their safe names. */
  readonly variableDefinitions: readonly VariableDefinitionNode[] | undefined;
  /** Undefined if no subgraph is needed, as for introspection. */
  readonly plan: PlanNode | SubscriptionNode | undefined;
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
