import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test("after a start, V8's thresholds are its defaults again", () => {
  // The tag is a hash of the flags that are not at their defaults.
  const script = `
    const { holdCompilers } = require('../src/process/compilers.ts');
    const tags = [v8.cachedDataVersionTag()];
    {
      using _held = holdCompilers();
      tags.push(v8.cachedDataVersionTag());
    }
    console.log(JSON.stringify([...tags, v8.cachedDataVersionTag()]));`;
  const output = execFileSync(process.execPath, ['--eval', script], { cwd: import.meta.dirname });
  const [before, during, after] = JSON.parse(output.toString());
  expect(during).not.toBe(before);
  expect(after).toBe(before);
});
