import { styleText } from 'node:util';

export function progress(line: string): void {
  console.log(styleText('dim', line));
}

export function warn(line: string): void {
  console.error(styleText('yellow', line, { stream: process.stderr }));
}

const given = new Set<string>();

/** Each is given once, however many steps of a command come upon it. */
export function warning(text: string): void {
  if (!given.has(text)) warn(`Warning: ${text}`);
  given.add(text);
}
