import type { IncomingHttpHeaders } from 'node:http';
import { ApiError, reasonOf } from '@orrery/runtime';

/** Gives a call's data. An `ApiError` that it throws is the other service's error. */
export type StandIn<Result, Variables> = (
  variables: Variables,
  request: { readonly headers: IncomingHttpHeaders },
) => Result | Promise<Result>;

/** The GraphQL response that a stand-in makes. */
export async function responseOf(answer: () => unknown): Promise<object> {
  try {
    return { data: await answer() };
  } catch (error) {
    if (!(error instanceof ApiError)) return { errors: [{ message: reasonOf(error) }] };
    const { message, code, options } = error;
    return { errors: [{ message, extensions: { code, ...options.details, fields: options.fields } }] };
  }
}
