import { isUtf8 } from 'node:buffer';
import { Failure } from '../failures/failure.ts';

/** The encoding that the first bytes announce. Every format read here starts with an ASCII character. */
function announcedEncoding(bytes: Uint8Array): string | undefined {
  const [first = 0, second = 0] = [bytes[0], bytes[1]];
  if (first > 0 && first < 0x80 && second > 0) return undefined;
  const head = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (/^(fffe0000|0000feff|000000(?!00)..|(?!00)..000000)/.test(head)) return 'utf-32';
  if (head.startsWith('efbbbf')) return 'utf-8';
  if (/^(fffe|(?!00)..00)/.test(head)) return 'utf-16le';
  if (/^(feff|00(?!00)..)/.test(head)) return 'utf-16be';
  return undefined;
}

/**
 * Decodes a file or a request body, by its byte-order mark, else by the declared charset, else as UTF-8.
 * Bytes that do not fit are refused: a guess would store the wrong text without anyone noticing.
 */
export function decodeText(bytes: Uint8Array, declared = 'utf-8'): string {
  const encoding = announcedEncoding(bytes) ?? declared;
  if (encoding === 'utf-8' && bytes[0] !== 0xef && isUtf8(bytes))
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    const fault = error instanceof RangeError ? 'uses the unsupported encoding' : 'is not valid';
    throw new Failure(`${fault} ${encoding.toUpperCase()}; use UTF-8`);
  }
}
