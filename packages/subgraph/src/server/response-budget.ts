import { limitExceeded, type ApiError } from '@orrery/runtime';

/** Counts the bytes of long texts that go into one response, and throws once they are past the limit. */
export function responseBudget(maxBytes: number): (bytes: number) => void {
  let spent = 0;
  let refusal: ApiError | undefined;
  return (bytes) => {
    spent += bytes;
    if (spent > maxBytes) throw (refusal ??= limitExceeded('responseBytes', maxBytes, spent));
  };
}
