import { readdirSync, readFileSync } from 'node:fs';

/** Linux counts CPU time in ticks of this length. */
const tickMs = 10;

function statFields(pid) {
  const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
  return stat.slice(stat.lastIndexOf(')') + 2).split(' ');
}

export function cpuMs(pid) {
  const fields = statFields(pid);
  return (Number(fields[11]) + Number(fields[12])) * tickMs;
}

export function childrenOf(pid) {
  return readdirSync('/proc').filter((name) => {
    try {
      return /^\d+$/.test(name) && statFields(name)[1] === String(pid);
    } catch {
      return false;
    }
  });
}

/** Of a process, its children, and those that have ended: PostgreSQL is one process for each connection. */
export function treeCpuMs(pid) {
  const ended = statFields(pid)
    .slice(13, 15)
    .reduce((sum, ticks) => sum + Number(ticks) * tickMs, 0);
  return childrenOf(pid).reduce((sum, child) => sum + cpuMs(child), cpuMs(pid) + ended);
}

export function residentMb(pid) {
  return Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;
}

export function percentile(values, share) {
  const sorted = Float64Array.from(values).toSorted();
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))];
}

export const round = (value, digits = 2) => Number(value.toFixed(digits));
