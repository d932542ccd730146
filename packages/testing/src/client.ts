import { formOf } from './form-of.ts';

export interface RequestOptions {
  /** A `File` or a `Blob` among them is sent as an upload. */
  variables?: Record<string, unknown>;
  token?: string;
  headers?: Record<string, string>;
}

export interface ResponseError {
  message: string;
  path?: (string | number)[];
  extensions: { code: string; fields?: { path: (string | number)[]; message: string }[] } & Record<
    string,
    unknown
  >;
}

export interface GraphqlResponse {
  status: number;
  headers: Headers;
  // A test reads whatever it selected.
  // oxlint-disable-next-line typescript/no-explicit-any
  data?: any;
  errors?: ResponseError[];
}

export interface GraphqlClient {
  request(this: void, query: string, options?: RequestOptions): Promise<GraphqlResponse>;
  /** The data of a response that must have no errors. */
  data(this: void, query: string, options?: RequestOptions): Promise<GraphqlResponse['data']>;
  /** The error of a response that must have exactly one. */
  error(this: void, query: string, options?: RequestOptions): Promise<ResponseError>;
  /** An access token. The default password is that of the demo accounts. */
  signIn(this: void, username: string, password?: string): Promise<string>;
}

export function graphqlClient(url: string): GraphqlClient {
  return clientOver(async (query, { variables, token, headers } = {}) => {
    const form = formOf({ query, variables });
    const response = await fetch(url, {
      method: 'POST',
      headers: {
        ...(form ? { 'apollo-require-preflight': 'true' } : { 'content-type': 'application/json' }),
        ...(token && { authorization: `Bearer ${token}` }),
        ...headers,
      },
      body: form ?? JSON.stringify({ query, variables }),
    });
    return { ...JSON.parse(await response.text()), status: response.status, headers: response.headers };
  });
}

export function clientOver(request: GraphqlClient['request']): GraphqlClient {
  async function data(query: string, options?: RequestOptions): Promise<GraphqlResponse['data']> {
    const response = await request(query, options);
    if (response.errors)
      throw new Error(`Expected no errors, got ${JSON.stringify(response.errors).slice(0, 2000)}`);
    return response.data;
  }

  async function error(query: string, options?: RequestOptions): Promise<ResponseError> {
    const response = await request(query, options);
    const [only, ...others] = response.errors ?? [];
    if (only && others.length === 0) return only;
    throw new Error(`Expected one error, got ${JSON.stringify(response).slice(0, 2000)}`);
  }

  async function signIn(username: string, password = 'password'): Promise<string> {
    const variables = { data: { username, password } };
    return (await data('mutation ($data: SignInData!) { signIn(data: $data) { token } }', { variables }))
      .signIn.token;
  }

  return { request, data, error, signIn };
}

/** Each error as `CODE at path`, for comparing a response's errors at a glance. */
export function codesOf({ errors = [] }: { errors?: readonly ResponseError[] }): string[] {
  return errors.map(({ extensions, path }) =>
    path ? `${extensions.code} at ${path.join('.')}` : extensions.code,
  );
}

/** The paths of the inputs that a BAD_USER_INPUT error names. */
export function faultyFields({ extensions }: ResponseError): string[] {
  if (extensions.code !== 'BAD_USER_INPUT')
    throw new Error(`Expected BAD_USER_INPUT, got ${extensions.code}`);
  return (extensions.fields ?? []).map(({ path }) => path.join('.'));
}
