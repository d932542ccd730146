import {
  limitExceeded,
  processSettings,
  readSettings,
  setting,
  type Environment,
  type ApiError,
  type Settings,
} from '@orrery/runtime';

/** The limits on an operation, which the gateway applies and `orrery check` tries. */
export const limitSettings = {
  /** `measure` only logs and counts what the limits on an operation's size and cost would refuse. `off` lifts them. */
  ORRERY_LIMITS: setting.choice('enforce', 'measure', 'off').default('enforce'),
  /** Characters of the query. */
  ORRERY_MAX_QUERY_LENGTH: setting.limit().default(512 * 1024),
  /** Names, values and punctuation in the query. */
  ORRERY_MAX_TOKENS: setting.limit().default(50_000),
  /** Nested fields. */
  ORRERY_MAX_DEPTH: setting.limit().default(100),
  /** Aliases, with fragments expanded. */
  ORRERY_MAX_ALIASES: setting.limit(0).default(5000),
  /** Uses of `@defer`, with fragments expanded. */
  ORRERY_MAX_DEFERS: setting.limit(0).default(100),
  /** Fields and fragments, with fragments expanded. */
  ORRERY_MAX_SELECTIONS: setting.limit().default(10_000),
  /** Pairs of fields under one name. From about 250,000, graphql-js gives up by itself. */
  ORRERY_MAX_REPEATS: setting.limit().default(200_000),
  /** Values in the variables, at any depth. */
  ORRERY_MAX_VARIABLE_VALUES: setting.limit().default(20_000),
  /**
   * Arguments, counted for each time that their field can run. Default: 8 MB, or twice `ORRERY_MAX_BODY_BYTES` if that is
   * more.
   */
  ORRERY_MAX_ARGUMENT_BYTES: setting.limit().optional(),
  /** An operation's estimated cost (demand control). Default: 1,000,000, of which 50,000 from heavy `@cost` weights. */
  ORRERY_MAX_COST: setting.limit().optional(),
  /** A too costly operation with a larger page size is told of that argument. */
  ORRERY_MAX_PAGE_SIZE: setting.limit().default(100),
};

export type LimitSettings = Settings<typeof limitSettings> & { readonly ORRERY_MAX_BODY_BYTES: number };

type OperationLimit =
  | 'queryLength'
  | 'tokens'
  | 'depth'
  | 'aliases'
  | 'defers'
  | 'selections'
  | 'repeats'
  | 'variableValues'
  | 'argumentBytes'
  | 'cost';

export type Maximums = Readonly<Record<OperationLimit | 'heavyCost' | 'pageSize', number>>;

export function maximumsOf(settings: LimitSettings): Maximums {
  const unlessOff = (maximum: number): number => (settings.ORRERY_LIMITS === 'off' ? Infinity : maximum);
  return {
    queryLength: unlessOff(settings.ORRERY_MAX_QUERY_LENGTH),
    tokens: unlessOff(settings.ORRERY_MAX_TOKENS),
    depth: unlessOff(settings.ORRERY_MAX_DEPTH),
    aliases: unlessOff(settings.ORRERY_MAX_ALIASES),
    defers: unlessOff(settings.ORRERY_MAX_DEFERS),
    selections: unlessOff(settings.ORRERY_MAX_SELECTIONS),
    repeats: unlessOff(settings.ORRERY_MAX_REPEATS),
    variableValues: unlessOff(settings.ORRERY_MAX_VARIABLE_VALUES),
    argumentBytes: unlessOff(
      settings.ORRERY_MAX_ARGUMENT_BYTES ?? Math.max(8 * 1024 * 1024, 2 * settings.ORRERY_MAX_BODY_BYTES),
    ),
    cost: unlessOff(settings.ORRERY_MAX_COST ?? 1_000_000),
    // Schemas choose a heavy `@cost` so that only a few such fields fit into this.
    heavyCost: unlessOff(settings.ORRERY_MAX_COST ?? 50_000),
    pageSize: settings.ORRERY_MAX_PAGE_SIZE,
  };
}

/** As a gateway with this environment has them. */
export function maximumsIn(env: Environment): Maximums {
  const { ORRERY_MAX_BODY_BYTES } = processSettings;
  return maximumsOf(readSettings({ ...limitSettings, ORRERY_MAX_BODY_BYTES }, env));
}

/** A limit that an operation is past. */
export interface Breach {
  readonly limit: OperationLimit;
  readonly maximum: number;
  readonly value: number;
  /** What its client is told, if not OPERATION_TOO_COMPLEX. */
  readonly refusal?: ApiError | undefined;
}

export interface Limits {
  readonly max: Maximums;
  /** It throws to refuse the operation. If it returns, checking goes on. */
  onBreach(breach: Breach): void;
}

export const wholeNumber = (value: number): number => Math.ceil(Math.min(value, Number.MAX_SAFE_INTEGER));

export function checkLimit(limits: Limits, limit: OperationLimit, value: number): void {
  const maximum = limits.max[limit];
  if (value > maximum) limits.onBreach({ limit, maximum, value: wholeNumber(value) });
}

export function refusalFor({ limit, maximum, value, refusal }: Breach): ApiError {
  return refusal ?? limitExceeded(limit, maximum, value);
}

/** Inline fragments and input values nest too, and may go this much deeper than fields. */
const nestingAllowance = 50;

/** Parsers and validators recurse, so this holds even where the limit on depth does not. */
const deepestNesting = 600;

export function requireShallow(nesting: number): void {
  if (nesting > deepestNesting) throw limitExceeded('depth', deepestNesting, nesting);
}

/** For the brackets of a text, or the values in variables. */
export function checkNesting(limits: Limits, nesting: number): void {
  if (nesting > limits.max.depth + nestingAllowance) checkLimit(limits, 'depth', nesting);
  requireShallow(nesting);
}
