// The planner process. All that needs Apollo's model of a supergraph runs here, off the gateway's event loop.
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { answerParent } from '@orrery/runtime/answer-parent';
import { holdCompilers } from '@orrery/runtime/compilers';
import { documentRules, requireValid } from '@orrery/runtime/documents';
import { fragmentsOf } from '@orrery/supergraph/fragments';
import { getOperationAST, GraphQLError, parse } from 'graphql';
import type { Outcome, PlannerTasks, Task } from '../planning/protocol.ts';
import { createPlanner, type Planner } from './planner.ts';
import { readSupergraph } from './read-supergraph.ts';
import { withTimeout } from './with-timeout.ts';

function perform(planner: Planner | undefined, task: Task): Outcome {
  if (!planner) throw new Error('No supergraph is loaded');
  const document = parse(task.query, { noLocation: task.kind === 'plan' });
  try {
    if (task.kind === 'validate') {
      requireValid(planner.apiSchema, document, documentRules(task.hasIntrospection));
      return { kind: 'done', plan: undefined, conditions: new Map() };
    }
    const definition = getOperationAST(document, task.name);
    if (!definition) throw new Error('The gateway sent an operation that is not there');
    return {
      kind: 'done',
      ...planner.plan({ document, definition, fragments: fragmentsOf(document) }, task.choices),
    };
  } catch (error) {
    const errors: unknown[] = error instanceof AggregateError ? error.errors : [error];
    if (!errors.every((each) => each instanceof GraphQLError)) throw error;
    return { kind: 'invalid', errors: errors.map(({ message, positions }) => ({ message, positions })) };
  }
}

function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
}

/** Such a supergraph loads in a tenth of a second. */
const smallSdlLength = 100_000;

let planner: Planner | undefined;

const tasks: PlannerTasks = {
  load({ sdl, contract }) {
    if (planner) {
      planner = undefined;
      collectGarbage();
    }
    using _held = sdl.length < smallSdlLength ? holdCompilers() : undefined;
    const supergraph = readSupergraph(sdl, contract);
    planner = createPlanner(supergraph);
    return supergraph.facts;
  },
  work({ task, deadlineMs }) {
    const before = getHeapStatistics().used_heap_size;
    try {
      return withTimeout(() => perform(planner, task), { timeoutMs: deadlineMs, breakOnSigint: true });
    } catch (error) {
      // It is an error of another realm.
      const code = String(Object(error).code);
      if (!code.startsWith('ERR_SCRIPT_EXECUTION_')) throw error;
      // The next task's memory is measured from what the process has then.
      if (getHeapStatistics().used_heap_size - before > 32 * 2 ** 20) collectGarbage();
      return { kind: code.endsWith('TIMEOUT') ? 'timeout' : 'interrupted' };
    }
  },
};

answerParent({ ...tasks });
