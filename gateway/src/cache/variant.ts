import { hash } from 'node:crypto';
import type { Origin } from '../subgraphs/call-context.ts';
import type { SubgraphCall, SubgraphClient } from '../subgraphs/subgraph-client.ts';

/** The part of a cache key that stands for the headers that rules and a hook give a call. Empty if they give none. */
export function variantOf(
  { options: { rules } }: SubgraphClient,
  { visit }: Origin,
  changes?: SubgraphCall['headerChanges'],
): string {
  return rules.apply || changes
    ? hash('sha256', JSON.stringify([rules.apply?.(visit), changes]), 'base64')
    : '';
}
