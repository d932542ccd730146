/**
 * Aborts on Ctrl-C, on SIGTERM, when the terminal closes, or when the launcher has been killed. A
 * second signal does not hurry anything: one Ctrl-C arrives from the terminal and again from npm.
 */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  process.on('SIGINT', stop).on('SIGTERM', stop).on('SIGHUP', stop).on('disconnect', stop);
  if (process.send && !process.connected) stop();
  // Listening for the end of the channel must not keep the process alive.
  process.channel?.unref();
  return controller.signal;
}
