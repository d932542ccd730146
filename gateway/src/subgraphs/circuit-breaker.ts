export interface BreakerOptions {
  /** How many failures in a row open it. */
  readonly failures: number;
  /** How long it stays open before one call may try again. */
  readonly openMs: number;
  onChange(open: boolean): void;
}

export interface CircuitBreaker {
  readonly isOpen: () => boolean;
  /** Whether one more failure opens it. */
  isAboutToOpen(): boolean;
  /** Whether a call may go out. While open, one is let through in each `openMs`. */
  admit(): boolean;
  record(succeeded: boolean): void;
}

export function createCircuitBreaker(options: BreakerOptions): CircuitBreaker {
  let failures = 0;
  let nextTrialAt = 0;
  const isOpen = (): boolean => failures >= options.failures;

  return {
    isOpen,
    isAboutToOpen: () => failures === options.failures - 1,
    admit(): boolean {
      if (!isOpen()) return true;
      if (performance.now() < nextTrialAt) return false;
      nextTrialAt = performance.now() + options.openMs;
      return true;
    },
    record(succeeded): void {
      const wasOpen = isOpen();
      failures = succeeded ? 0 : failures + 1;
      if (isOpen() === wasOpen) return;
      nextTrialAt = performance.now() + options.openMs;
      options.onChange(isOpen());
    },
  };
}
