import { presentError, timeSlicer, withoutStacks, type Meter } from '@orrery/runtime';
import {
  valueFromASTUntyped,
  type FieldNode,
  type FormattedExecutionResult,
  type GraphQLError,
  type GraphQLFormattedError,
} from 'graphql';
import type { DeferredPart, ResponsePart } from '../planning/deferred-parts.ts';
import { responseKey } from '../planning/nodes.ts';
import type { Admitted } from '../planning/operation.ts';
import type { SafeNames } from '../planning/safe-names.ts';
import { isDataObject, type DataObject } from '../subgraphs/subgraph-answer.ts';
import type { Complete, Completion, Target } from './complete-response.ts';
import type { Run } from './fetch-data.ts';
import { locateErrors, type Path } from './locate-errors.ts';
import { PartErrors } from './part-errors.ts';
import type { Progress } from './progress.ts';

interface Increment {
  readonly data: DataObject | null;
  readonly errors: GraphQLFormattedError[] | undefined;
  readonly path: Path;
  readonly label: unknown;
}

/** One payload of a response in parts, in the format of 2022-08-24. */
export interface Payload extends FormattedExecutionResult {
  readonly incremental?: readonly Increment[];
  readonly hasNext?: boolean;
}

interface Delivery {
  readonly admitted: Admitted;
  readonly run: Run;
  readonly progress: Progress;
  readonly tree: DataObject;
  readonly names: SafeNames;
  readonly complete: Complete;
  readonly meter: Meter;
  readonly send: (payload: Payload) => void;
}

/** What each deferred object takes beside its data. */
const incrementBytes = '{"data":,"path":["",0]},'.length;

/** Takes a part's markers out of completed data, and gives the objects that had one. */
function takeMarked(
  names: SafeNames,
  { way, marker }: DeferredPart,
  completed: unknown,
  from: Target,
): Target[] {
  const found: Target[] = [];
  function visit(data: unknown, object: unknown, path: Path, depth: number): void {
    const field: FieldNode | undefined = way[depth];
    if (Array.isArray(data) && Array.isArray(object)) {
      for (const [index, item] of data.entries()) visit(item, object[index], [...path, index], depth);
    } else if (!isDataObject(data) || !isDataObject(object)) {
      return;
    } else if (field) {
      const key = responseKey(field);
      if (Object.hasOwn(data, key)) visit(data[key], object[names.keyOf(field)], [...path, key], depth + 1);
    } else if (typeof data[marker] === 'string') {
      found.push({ object, path, typename: data[marker] });
      delete data[marker];
    }
  }
  visit(completed, from.object, from.path, 0);
  return found;
}

/** Sends the first part, whose calls have ended, and then each deferred one as soon as its own have. */
export async function deliverParts({
  admitted,
  run,
  progress,
  tree,
  names,
  complete,
  meter,
  send,
}: Delivery): Promise<void> {
  const { maxErrors, context } = run;
  const partErrors = new PartErrors(maxErrors);
  const present = (errors: GraphQLError[]): GraphQLFormattedError[] | undefined =>
    errors.length > 0 ? errors.map((error) => presentError(error, context.scope)) : undefined;
  let pending = 1;

  const pause = timeSlicer();
  /** Parts are made one at a time, since a large one takes several turns of the event loop. */
  let last: Promise<unknown> = Promise.resolve();

  async function sendPart(
    part: ResponsePart | DeferredPart,
    targets: readonly Target[],
  ): Promise<[DeferredPart, Target[]][]> {
    context.gone.throwIfAborted();
    const located = withoutStacks(() => locateErrors(tree, run));
    const done: (Completion & { target: Target })[] = [];
    for (const target of targets) {
      meter.bytes += incrementBytes;
      const completion = await withoutStacks(() =>
        complete(part, target, { admitted, located, maxErrors, meter }),
      );
      if (meter.refusal) throw meter.refusal;
      done.push({ ...completion, target });
      await pause();
    }
    context.tally.completedBytes = meter.bytes;
    const next: [DeferredPart, Target[]][] = [];
    for (const inner of part.deferred) {
      const marked = done.flatMap(({ data, target }) => takeMarked(names, inner, data, target));
      if (marked.length > 0) next.push([inner, marked]);
      await pause();
    }
    pending += next.length - 1;
    const hasNext = pending > 0;
    const results: Omit<Increment, 'label'>[] = [];
    for (const [index, completion] of done.entries()) {
      const { path } = completion.target;
      const errors = withoutStacks(() => [
        ...partErrors.of(completion, path, located.reported),
        // Some errors are at no selected field, as when it is a required one that failed.
        ...(!hasNext && index === done.length - 1 ? partErrors.rest(located.reported, run.received) : []),
      ]);
      results.push({ data: completion.data, errors: present(errors), path });
      await pause();
    }
    if ('marker' in part) {
      const label = part.label && valueFromASTUntyped(part.label, admitted.coerced);
      send({ incremental: results.map((result) => ({ ...result, label: label ?? undefined })), hasNext });
    } else {
      send({ data: results[0]?.data, errors: results[0]?.errors, hasNext });
    }
    return next;
  }

  async function deliver(part: ResponsePart, targets: readonly Target[]): Promise<void> {
    const sent = last.then(() => sendPart(part, targets));
    last = sent;
    const next = await sent;
    await Promise.all(
      next.map(([inner, marked]) => progress.partDone(inner.id).then(() => deliver(inner, marked))),
    );
  }

  await deliver(admitted.operation.response, [{ object: tree, path: [] }]);
}
