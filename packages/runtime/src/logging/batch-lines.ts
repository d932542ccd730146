interface Output {
  write(text: string): void;
}

/** A pipe keeps a write of up to 4,096 bytes whole, and under `orrery up` several processes share one. */
const maxBytes = 4096;
const maxWaitMs = 50;

/** Joins log lines into fewer writes: one for each line is a twentieth of a request's cost. pino's own buffer syncs the disk. */
export function batchLines(output: Output): Output {
  let waiting = '';
  let bytes = 0;

  function flush(): void {
    if (bytes > 0) output.write(waiting);
    waiting = '';
    bytes = 0;
  }

  const timer = setTimeout(flush, maxWaitMs).unref();
  process.once('exit', flush);
  return {
    write(line): void {
      const size = Buffer.byteLength(line);
      if (bytes + size > maxBytes) flush();
      if (bytes === 0) timer.refresh();
      waiting += line;
      bytes += size;
    },
  };
}
