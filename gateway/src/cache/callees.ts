import type { Basis } from '../subgraphs/call-context.ts';
import type { Changes } from './changes.ts';

/** What an entry was made from in another subgraph, which its own has called. */
export interface Callee extends Basis {
  readonly subgraph: string;
  readonly changes: Changes;
  readonly version: string;
}

interface WithCallees {
  readonly callees: readonly Callee[];
}

export const noCallees: readonly Callee[] = [];

export function calleesHold({ callees }: WithCallees, now: number): boolean {
  return callees.every((each) => each.changes.version === each.version && each.changes.holds(each, now));
}

/** The entities of one answer share theirs. */
export function calleesOf(entries: readonly WithCallees[]): readonly Callee[] {
  if (entries.every(({ callees }) => callees === noCallees)) return noCallees;
  return [...new Set(entries.flatMap(({ callees }) => callees))];
}

/** A callee that cannot say what has changed has no version afterwards, so nothing of it holds. */
export async function revalidateCallees(entries: readonly WithCallees[], time: number): Promise<void> {
  await Promise.all(calleesOf(entries).map(async ({ changes }) => changes.revalidate(time)));
}
