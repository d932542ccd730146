import { randomUUID } from 'node:crypto';
import { badRequest, type IncomingFile, type UploadRequest } from '@orrery/runtime';
import type { StreamedBody } from './post.ts';
import { isDataObject, type DataObject } from './subgraph-answer.ts';
import { multipartBody, type MultipartBody } from './upload-body.ts';

export interface UploadCall extends MultipartBody, StreamedBody, Disposable {
  /** Aborted, with the error for the client, if its request fails before this call has all its files. */
  readonly failed: AbortSignal;
}

/** The files of one request, which pass from the client's socket to those of the subgraphs. */
export interface Uploads {
  /** By the text that stands for it in the variables, each file's name, in the order of the map. */
  readonly placeholders: ReadonlyMap<unknown, string>;
  /** By its name, which of the plan's calls takes each file. A file that none takes is dropped. */
  readonly turns: Map<string, number>;
  /** A mutation's multipart request, if its variables have files. Once an upload has failed, this throws for every call. */
  callFor(operation: { readonly variables: DataObject }): Promise<UploadCall | undefined>;
  /** Throws the failure of an upload before which nothing has run. A later one is only the error of its fields. */
  throwIfRefused(): void;
}

export const filesOutOfOrder = badRequest(400, {
  en: 'Send the files in the order of the mutation’s fields that take them.',
  fr: 'Envoyez les fichiers dans l’ordre des champs de la mutation qui les reçoivent.',
});

/** Puts nulls for the placeholders, and gives their paths by file. */
function extractFiles(
  variables: DataObject,
  placeholders: Uploads['placeholders'],
): { variables: unknown; paths: Map<string, string[]> } {
  const paths = new Map<string, string[]>();
  function visit(value: unknown, path: string): unknown {
    if (Array.isArray(value)) return value.map((item, index) => visit(item, `${path}.${index}`));
    if (isDataObject(value))
      return Object.fromEntries(
        Object.entries(value).map(([key, item]) => [key, visit(item, `${path}.${key}`)]),
      );
    const name = placeholders.get(value);
    if (name === undefined) return value;
    if (!paths.get(name)?.push(path)) paths.set(name, [path]);
    return null;
  }
  return { variables: visit(variables, 'variables'), paths };
}

/** Puts a placeholder for each file in the request's variables. They are random, so that a client cannot send one. */
export function trackUploads(request: UploadRequest, stallMs: number): Uploads {
  const placeholders = new Map<unknown, string>();
  for (const [name, place] of request.places) {
    const placeholder = `upload:${randomUUID()}`;
    placeholders.set(placeholder, name);
    place(placeholder);
  }
  const turns = new Map<string, number>();
  /** The failure that refuses the whole request: any before the first call, then only that call's, then none. */
  let refusal: AbortSignal | undefined = request.failed;

  /** It passes over the files of calls that have failed or were left out. With none wanted, it reads to the end. */
  async function nextFile(wanted: Set<string>, turn: number): Promise<IncomingFile | undefined> {
    for (;;) {
      const { value: file } = await request.files.next();
      if (file && (turns.get(file.name) ?? turn) > turn) request.fail(filesOutOfOrder);
      request.failed.throwIfAborted();
      if (!file || wanted.delete(file.name)) return file;
    }
  }

  async function callFor(operation: { readonly variables: DataObject }): Promise<UploadCall | undefined> {
    request.failed.throwIfAborted();
    const { variables, paths } = extractFiles(operation.variables, placeholders);
    const isFirst = refusal === request.failed;
    refusal = undefined;
    if (paths.size === 0) return undefined;

    const failure = new AbortController();
    if (isFirst) refusal = failure.signal;
    const onFailure = (): void => failure.abort(request.failed.reason);
    request.failed.addEventListener('abort', onFailure);
    const release = (): void => request.failed.removeEventListener('abort', onFailure);
    const wanted = new Set(paths.keys());
    const turn = Math.max(...Array.from(wanted, (name) => turns.get(name) ?? 0));
    const isLast = turns.values().every((other) => other <= turn);
    // The subgraph hears nothing before there is a file for it.
    const first = await nextFile(wanted, turn);

    async function* files(): AsyncGenerator<IncomingFile> {
      for (
        let file = first;
        file;
        file = wanted.size > 0 || isLast ? await nextFile(wanted, turn) : undefined
      )
        yield file;
      // From here on it is a mutation like any other, which runs to its end.
      release();
    }
    const body = multipartBody(JSON.stringify({ ...operation, variables }), paths, files());
    return { ...body, stallMs, failed: failure.signal, [Symbol.dispose]: release };
  }

  return {
    placeholders,
    turns,
    callFor,
    throwIfRefused: () => refusal?.throwIfAborted(),
  };
}
