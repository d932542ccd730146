import { readFileSync } from 'node:fs';

/** Linux counts CPU time in ticks of this length. */
const tickMs = 10;

function statFields(pid) {
  const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
  return stat.slice(stat.lastIndexOf(')') + 2).split(' ');
}

const msIn = (fields, at) => (Number(fields[at]) + Number(fields[at + 1])) * tickMs;
const [ownAt, endedChildrenAt] = [11, 13];

/** Of a process, its children, and those that have ended: PostgreSQL has one for each connection, and a gateway its planner. */
export function cpuMs(pid) {
  const own = statFields(pid);
  let total = msIn(own, ownAt) + msIn(own, endedChildrenAt);
  for (const child of childrenOf(pid)) {
    try {
      total += msIn(statFields(child), ownAt);
    } catch {
      // It has just ended.
    }
  }
  return total;
}

function childrenOf(pid) {
  return readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
}

/** The CPU time of a process's event loop, which waiting for a core does not add to. */
export function mainThreadMs(pid) {
  return Number(readFileSync(`/proc/${pid}/task/${pid}/schedstat`, 'utf8').split(' ')[0]) / 1e6;
}

function statusMb(pid, name) {
  try {
    return (
      Number(new RegExp(`${name}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) /
      1024
    );
  } catch {
    // It has just ended.
    return 0;
  }
}

/** With its children, such as a gateway's planner. They share the pages of Node itself, which count once. */
export function residentMb(pid, { alone = false } = {}) {
  return (alone ? [] : childrenOf(pid)).reduce(
    (sum, child) => sum + statusMb(child, 'RssAnon'),
    statusMb(pid, 'VmRSS'),
  );
}

export function percentile(values, share) {
  const sorted = Float64Array.from(values).toSorted();
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))];
}

export const round = (value, digits = 2) => Number(value.toFixed(digits));
