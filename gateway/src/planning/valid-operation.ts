import type { Fragments } from '@orrery/supergraph/fragments';
import type { DocumentNode, OperationDefinitionNode } from 'graphql';

/** A client's operation, parsed and valid. */
export interface ValidOperation {
  readonly document: DocumentNode;
  readonly definition: OperationDefinitionNode;
  readonly fragments: Fragments;
}
