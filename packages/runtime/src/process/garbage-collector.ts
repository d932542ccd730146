import module from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

let isTuned = false;

/** On a large machine V8 would let garbage grow to three times the live heap before it collects. */
let growthPercent = 50;

/** Late enough to stay out of the start of a graph's other processes. */
const firstCollectionMs = 2000;

/** For a process that holds much, and replaces it now and then. It leaves a program that only embeds a server alone. */
export function collectGarbageSooner(): void {
  growthPercent = 15;
  if (isTuned) setFlagsFromString(`--heap-growing-percent=${growthPercent}`);
}

/** An ordinary collection would keep the pages that the start filled, which are 16 MB. */
function collect(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext("gc({ type: 'major', flavor: 'last-resort' })");
  setFlagsFromString('--no-expose-gc');
}

/** For a server that has started. */
export function tuneGarbageCollector(): void {
  isTuned = true;
  // First, since cached code is good only under the flags that it was written with.
  module.flushCompileCache();
  // While code is cold, requests are slow and their objects look long-lived. V8 then allocates all later
  // ones from the same lines among the old objects, for good, at a quarter more CPU and 100 MB.
  setFlagsFromString('--no-allocation-site-pretenuring');
  setFlagsFromString(`--heap-growing-percent=${growthPercent}`);
  // That growth counts from the last full collection, and the first would wait for hundreds of MB of garbage.
  setTimeout(collect, firstCollectionMs).unref();
}
