import type { PlanNode, SubscriptionNode } from '@apollo/query-planner';
import type { DocumentNode, OperationDefinitionNode, VariableDefinitionNode } from 'graphql';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import type { Fragments } from './fragments.ts';

/** A client's operation, parsed and valid. */
export interface ValidOperation {
  readonly document: DocumentNode;
  readonly definition: OperationDefinitionNode;
  readonly fragments: Fragments;
}

export interface PlannedOperation extends ValidOperation {
  /** Under their safe names. */
  readonly variableDefinitions: readonly VariableDefinitionNode[] | undefined;
  /** Undefined if no subgraph is needed, as for introspection. */
  readonly plan: PlanNode | SubscriptionNode | undefined;
}

/** An operation with one request's variables, ready to run. */
export interface Admitted {
  readonly operation: PlannedOperation;
  /** As the client sent them. */
  readonly variables: DataObject;
  /** With the operation's defaults. */
  readonly coerced: DataObject;
}
