import { isSchema, type GraphQLSchema } from 'graphql';
import { contractId } from '../contract/contract.ts';
import { coordinatesInText } from '../coordinates.ts';
import { fragmentsOf } from '../fragments.ts';
import type { GatewayRules, InUse, KnownOperation, Use } from '../in-use.ts';
import { maximumsIn } from '../limits/index.ts';
import { isWithin } from './accepting.ts';
import type { FoundChange } from './changes.ts';
import { operationErrors, retypedFields, type OperationError } from './operation-errors.ts';
import type { Sides } from './sides.ts';
import { coordinatesAt, possibleInputs } from './trial-coordinates.ts';
import { trialsOf, type Trial } from './trials.ts';

/** What one operation meets, at one kind of gateway or at a subgraph. */
interface Meeting {
  readonly before: GraphQLSchema;
  readonly contract: string;
  faultsIn(side: 'before' | 'after', trial: Trial): OperationError[];
}

function atGateway(sides: Sides, { contract, limits }: GatewayRules): Meeting | [] {
  const [before, after] = [sides.before.api(contract), sides.after.api(contract)];
  if (!isSchema(before) || !isSchema(after)) return [];
  return {
    before,
    contract: contractId(contract),
    faultsIn: (side, trial) =>
      operationErrors(trial, { before, after }[side], { hints: sides[side].hints, limits }),
  };
}

function atSubgraph(sides: Sides, name: string): Meeting[] {
  const before = sides.before.subgraph(name);
  const faultsIn: Meeting['faultsIn'] = (side, trial) => {
    const schema = sides[side].subgraph(name);
    const nodes = trial.definition.selectionSet.selections;
    if (!schema || !before) return [{ message: `There is no subgraph "${name}".`, nodes }];
    return [...operationErrors(trial, schema), ...retypedFields(trial, before, schema)];
  };
  return before ? [{ before, contract: '', faultsIn }] : [];
}

/** Composition keeps `@cost` and `@listSize` out of the API, so no other change stands for these. */
function hintChanges({ before, after }: Sides): FoundChange[] {
  return [...new Set([...before.hints.keys(), ...after.hints.keys()])]
    .filter((key) => JSON.stringify(before.hints.get(key)) !== JSON.stringify(after.hints.get(key)))
    .map((key) => key.replace(/\((\w+):\)$/, '.$1'))
    .map((coordinate) => ({
      severity: 'safe',
      coordinate,
      message: `The @cost or @listSize of '${coordinate}' changed`,
    }));
}

/** The changes at the first of these groups' coordinates that has any. */
function causesAmong(
  groups: readonly (readonly FoundChange[])[],
  coordinates: readonly string[],
): FoundChange[] {
  const isAbout = ({ coordinate, message }: FoundChange): boolean =>
    !/description|deprecat/i.test(message.replaceAll(/'[^']*'/g, '')) &&
    coordinates.some((each) => isWithin(each, coordinate) || isWithin(coordinate, each));
  return groups.map((group) => group.filter(isAbout)).find(({ length }) => length > 0) ?? [];
}

/**
 * Tries each operation in use on the proposed graph. It gives the same changes with the operations that they break,
 * which makes a safe one breaking, and further ones for what breaks with no change to the API.
 */
export function replay(
  { operations, gateways }: InUse,
  sides: Sides,
  changes: readonly FoundChange[],
): FoundChange[] {
  const hints = hintChanges(sides);
  const others = new Map<string, FoundChange>();
  const broken = new Map<FoundChange, { reason: string | undefined; usedBy: Use[] }>();
  const anywhere = [
    ...gateways,
    ...(gateways.some(({ contract }) => !contract) ? [] : [{ limits: maximumsIn({}) }]),
  ];
  const meetings = anywhere.flatMap((rules) => atGateway(sides, rules));
  const running = new Set([
    '',
    ...gateways.filter(({ isRunning }) => isRunning).map((each) => contractId(each.contract)),
  ]);

  function meetingsOf({ subgraph, contract }: KnownOperation): Meeting[] {
    if (subgraph !== undefined) return atSubgraph(sides, subgraph);
    if (contract === undefined) return meetings.filter((each) => running.has(each.contract));
    return meetings.filter((each) => each.contract === (running.has(contract) ? contract : ''));
  }

  function blame(change: FoundChange, uses: readonly Use[], reason?: string): void {
    const known = broken.get(change) ?? { reason, usedBy: [] };
    broken.set(change, known);
    known.usedBy.push(...uses);
  }

  function tryOut(operation: KnownOperation, trial: Trial, meeting: Meeting): void {
    const { document, definition } = trial;
    const name = definition.name?.value ?? '(anonymous)';
    const uses = operation.usedBy.map((use) => (use.source ? { ...use, operation: name } : use));
    const seen = changes.filter(({ contract }) => !contract || contract === meeting.contract);
    const breaking = seen.filter(({ severity }) => severity === 'breaking');
    let problems = meeting.faultsIn('after', trial);
    // A new type, a new guard or a change within a variable breaks what still validates. For a recorded operation, usage shows that.
    const inputs = operation.variables || breaking.length === 0 ? [] : possibleInputs(meeting.before, trial);
    const unseen = operation.variables
      ? []
      : breaking.filter(({ kind, coordinate }) => !kind || inputs.includes(coordinate));
    if (problems.length + unseen.length === 0) return;
    const [old] = meeting.faultsIn('before', trial);
    if (old?.nodes) return;
    // One that seems past a limit already may still be running, since its sizes are rounded up.
    if (old) problems = problems.filter(({ nodes }) => nodes);

    const used = coordinatesInText(meeting.before, { definition, fragments: fragmentsOf(document) });
    for (const change of unseen)
      if (
        (change.affects ?? [change.coordinate]).some((each) => used.includes(each) || inputs.includes(each))
      )
        blame(change, uses);
    const members = [...used, ...possibleInputs(meeting.before, trial)].filter((each) => each.includes('.'));
    for (const { message, nodes } of problems) {
      const at = nodes ? coordinatesAt(meeting.before, document, nodes) : members;
      const causes = causesAmong(nodes ? [breaking, seen] : [hints, seen], at);
      const [coordinate = 'schema'] = at;
      if (causes.length === 0 && !others.has(coordinate)) {
        const where = operation.subgraph ? ` in the subgraph '${operation.subgraph}'` : '';
        others.set(coordinate, { severity: 'safe', coordinate, message: `'${coordinate}' changed${where}` });
      }
      for (const change of causes.length > 0 ? causes : [others.get(coordinate) ?? []].flat())
        blame(change, uses, message);
    }
  }

  for (const operation of operations)
    for (const trial of trialsOf(operation))
      for (const meeting of meetingsOf(operation)) tryOut(operation, trial, meeting);

  return [...changes, ...hints.filter((each) => broken.has(each)), ...others.values()].map((change) => {
    const { reason, usedBy } = broken.get(change) ?? {};
    if (!usedBy) return change;
    if (change.severity === 'breaking') return { ...change, usedBy };
    // Others who use the coordinate are not affected.
    return {
      ...change,
      severity: 'breaking',
      affects: [],
      usedBy,
      message: `${change.message}, and an operation then fails: ${reason}`,
    };
  });
}
