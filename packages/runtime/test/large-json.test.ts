import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ExactNumber, toJson } from '../src/index.ts';

test('JSON that is written in slices is that of JSON.stringify', async () => {
  const odd = {
    absent: undefined,
    id: new ExactNumber('9007199254740993'),
    holes: [undefined, {}],
    at: new Date(0),
  };
  await fc.assert(
    fc.asyncProperty(fc.array(fc.jsonValue(), { size: 'medium' }), async (data) => {
      expect(await toJson({ ...odd, data }, Infinity)).toBe(JSON.stringify({ ...odd, data }));
    }),
    { seed: 1, numRuns: 100 },
  );
});
