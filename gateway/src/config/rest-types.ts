import type { Caller } from '@orrery/runtime';
import type { z } from 'zod';

/** RFC 9457, with the error's own `extensions` beside its members. */
export interface Problem extends Record<string, unknown> {
  readonly status: number;
  readonly code: string;
  readonly detail: string;
  readonly fields?: readonly { readonly path: readonly (string | number)[]; readonly message: string }[];
}

/** The body of each status, or null for none. `default` is for every status that is not listed. */
type ErrorBodies = Readonly<Partial<Record<number | 'default', z.ZodType | null>>>;

type ErrorAnswer<Bodies> = {
  [Status in keyof Bodies]: {
    readonly status: Status extends number ? Status : number;
  } & (Bodies[Status] extends z.ZodType
    ? { readonly body: z.input<Bodies[Status]> }
    : { readonly body?: undefined });
}[keyof Bodies];

/** How errors are answered, in the place of `application/problem+json`. */
export interface RouteErrors {
  readonly responses: ErrorBodies;
  answer(this: void, problem: Problem): { readonly status: number; readonly body?: unknown };
}

/** Types `answer` by its `responses`. */
export const defineErrors = <Bodies extends ErrorBodies>(errors: {
  readonly responses: Bodies;
  answer(this: void, problem: Problem): ErrorAnswer<Bodies>;
}): RouteErrors => errors;

/** What `generate` knows of an operation. Its `variables` are without those of the path. */
export interface OperationTypes {
  readonly data: unknown;
  readonly path: object;
  readonly variables: object;
}

export interface AnswerContext {
  readonly caller: Caller;
  /** As the client sent it, without its scheme. */
  readonly token: string | undefined;
  /** Added to the response. */
  readonly headers: Headers;
}

/** Fits an operation's route to an API that already has clients. The schemas are enforced, and are what `/openapi.json` says. */
export interface RouteFunctions<
  Operation extends OperationTypes = OperationTypes,
  Body = unknown,
  Query = unknown,
  Answer = unknown,
> {
  /** A zod schema of the JSON body. */
  readonly body?: z.ZodType<Body>;
  /** A `z.object` of the query string, whose numbers, booleans and lists need no coercion. */
  readonly query?: z.ZodType<Query>;
  /** Gives every variable that is not in the path, from `{ path, query, body }`. Default: the parsed members. */
  request?(
    this: void,
    given: { readonly path: Operation['path']; readonly query: Query; readonly body: Body },
  ): Operation['variables'];
  /** A zod schema of the response. What it does not describe is left out, and a response that does not fit is a logged 500. */
  readonly response?: z.ZodType<unknown, Answer>;
  /** In place of `response`: the media types of the `Blob` that `answer` gives. It is sent with `nosniff` and a sandbox policy. */
  readonly produces?: readonly string[];
  /** Gives the response from the operation's data and `{ caller, token, headers }`. Add to `headers` to set a cookie. */
  answer?(this: void, data: Operation['data'], context: AnswerContext): NoInfer<Answer>;
  /** This route's error bodies, from `defineErrors`. Default: `rest.errors`. */
  readonly errors?: RouteErrors;
}

export interface RestRoute extends RouteFunctions {
  readonly operation: string;
}

export interface RestConfig {
  /** One `route(name, functions)` for each operation to reshape. `generate` writes `route`. */
  readonly routes?: readonly RestRoute[];
  /**
   * Error bodies, from `defineErrors`, for routes with none of their own and for unknown paths. Default:
   * `application/problem+json`.
   */
  readonly errors?: RouteErrors;
}

/** `generated/operations.ts` exports this as `route`, for the project's operations. */
export type DefineRoute<Operations extends Record<keyof Operations, OperationTypes>> = <
  Name extends keyof Operations & string,
  Body = undefined,
  Query = undefined,
  Answer = Blob,
>(
  operation: Name,
  functions: RouteFunctions<Operations[Name], Body, Query, Answer>,
) => RestRoute;
