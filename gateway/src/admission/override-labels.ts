import { hash } from 'node:crypto';
import type { Caller } from '@orrery/runtime';

/** From 0 to 100. A user's is the same on every gateway, so raising a percentage only ever moves users forward. */
export function percentileOf(caller: Caller): number {
  if (!caller.signedIn) return Math.random() * 100;
  return (hash('sha256', caller.id, 'buffer').readUInt32BE() / 2 ** 32) * 100;
}

/** The percentage of requests that a progressive `@override` moves: a custom label moves all or none. */
export function shareOf(label: string, switchedOn: readonly string[]): number {
  return Number(/^percent\(([\d.]+)\)$/.exec(label)?.[1] ?? (switchedOn.includes(label) ? 100 : 0));
}
