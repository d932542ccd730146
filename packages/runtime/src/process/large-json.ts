import { timeSlicer } from './time-slicer.ts';

/** From this many bytes, reading or writing JSON is worth a turn of the event loop to itself. */
export const largeJsonBytes = 512 * 1024;

const isNested = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !('toJSON' in value && typeof value.toJSON === 'function');

async function inSlices(whole: object): Promise<string> {
  const pause = timeSlicer();
  const slices: string[] = [];
  let pieces: string[] = [];

  function* write(value: unknown): Generator<void> {
    if (!isNested(value) || !Object.values(value).some(isNested)) {
      pieces.push(JSON.stringify(value) ?? 'null');
      if (pieces.length > 100) yield;
      return;
    }
    const isList = Array.isArray(value);
    let before = isList ? '[' : '{';
    for (const [key, inner] of Object.entries(value)) {
      if (!isList && (inner === undefined || typeof inner === 'function')) continue;
      pieces.push(isList ? before : `${before}${JSON.stringify(key)}:`);
      before = ',';
      yield* write(inner);
    }
    pieces.push(isList ? ']' : '}');
  }

  for (const _ of write(whole)) {
    slices.push(pieces.join(''));
    pieces = [];
    await pause();
  }
  return [...slices, ...pieces].join('');
}

/** `JSON.stringify`, in slices for a value of about so many bytes that it would hold up other requests. */
export function toJson(value: object, bytes: number): string | Promise<string> {
  return bytes < largeJsonBytes ? JSON.stringify(value) : inSlices(value);
}
