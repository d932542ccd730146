import { readdirSync, readFileSync } from 'node:fs';

/** Linux counts CPU time in ticks of this length. */
const tickMs = 10;

function statFields(pid) {
  const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
  return stat.slice(stat.lastIndexOf(')') + 2).split(' ');
}

const msIn = (fields, at) => (Number(fields[at]) + Number(fields[at + 1])) * tickMs;
const [parentAt, ownAt, endedChildrenAt] = [1, 11, 13];

export function cpuMs(pid) {
  return msIn(statFields(pid), ownAt);
}

/** Of a process, its children, and those that have ended: PostgreSQL is one process for each connection. */
export function treeCpuMs(pid) {
  const own = statFields(pid);
  let total = msIn(own, ownAt) + msIn(own, endedChildrenAt);
  for (const name of readdirSync('/proc').filter(Number)) {
    try {
      const fields = statFields(name);
      if (fields[parentAt] === String(pid)) total += msIn(fields, ownAt);
    } catch {
      // It has just ended.
    }
  }
  return total;
}

export function residentMb(pid) {
  return Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;
}

export function percentile(values, share) {
  const sorted = Float64Array.from(values).toSorted();
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))];
}

export const round = (value, digits = 2) => Number(value.toFixed(digits));
