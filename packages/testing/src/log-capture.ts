import type { LogDestination } from '@orrery/runtime';

export interface LogCapture extends LogDestination {
  readonly lines: Record<string, unknown>[];
}

export function captureLog(): LogCapture {
  const lines: LogCapture['lines'] = [];
  return { lines, write: (line) => void lines.push(JSON.parse(line)) };
}
