import { apiSchemaOf } from '../api-schema.ts';
import { composeSupergraph } from '../compose.ts';
import { inComposer } from '../composer/in-composer.ts';
import { CompositionFailure, type CompositionError } from '../composition-failure.ts';
import type { SubgraphConfig } from '../config/read-config.ts';
import type { Contract } from '../contract/contract.ts';
import type { InUse, KnownOperation } from '../in-use.ts';
import type { Maximums } from '../limits/limits.ts';
import { misfitsOf, type NamedOperation } from '../operations/named-operations.ts';
import { isWithin } from './accepting.ts';
import { apiOf, type Baseline } from './baseline.ts';
import { brokenOperations, operationsIn, type BrokenOperation } from './broken-operations.ts';
import type { FoundChange, SchemaChange, Severity } from './changes.ts';
import { readOperations } from './read-operations.ts';
import { refusedOperations } from './refused-operations.ts';
import { judge, passes, type FindEvidence } from './verdicts.ts';

export interface CheckReport extends Readonly<Record<Severity, readonly SchemaChange[]>> {
  readonly ok: boolean;
  readonly compositionErrors: readonly CompositionError[];
  readonly brokenOperations: readonly BrokenOperation[];
  /** Those that the gateway's limits would refuse. They do not fail the check, since a gateway can have other settings. */
  readonly refusedOperations: readonly BrokenOperation[];
  /** What the verdicts rest on, and what could not be checked. */
  readonly notes: readonly string[];
}

interface CheckOptions {
  /** Globs of files that hold clients' operations. */
  readonly operations?: readonly string[];
  /** The limits to try those operations with. */
  readonly limits?: Maximums | undefined;
  /** The gateway's own, each of which has to fit. */
  readonly namedOperations?: readonly NamedOperation[];
  /** The coordinates whose breaking changes are meant. */
  readonly accept?: readonly string[];
  readonly findEvidence?: FindEvidence | undefined;
  /** As the registry has it. */
  readonly inUse?: InUse | undefined;
  /** The project's own. */
  readonly contract?: Contract | undefined;
  readonly calls?: readonly KnownOperation[];
}

const nothing = {
  compositionErrors: [],
  breaking: [],
  dangerous: [],
  safe: [],
  brokenOperations: [],
  refusedOperations: [],
  notes: [],
};

/** What a change does to the operations in clients' files. */
async function checkOperations(
  baseline: Baseline | undefined,
  supergraph: string,
  breaking: readonly SchemaChange[],
  { operations: patterns = [], limits }: CheckOptions,
): Promise<Pick<CheckReport, 'brokenOperations' | 'refusedOperations' | 'notes'>> {
  if (patterns.length === 0) return { brokenOperations: [], refusedOperations: [], notes: [] };
  const { documents, skipped } = await readOperations(patterns);
  const operations = operationsIn(documents);
  const change = baseline && { before: apiOf(baseline), after: apiSchemaOf(supergraph), breaking };
  return {
    brokenOperations: change ? brokenOperations(operations, change) : [],
    refusedOperations: limits ? refusedOperations(operations, supergraph, limits) : [],
    notes: skipped,
  };
}

const servedContracts = ({ inUse }: CheckOptions): Contract[] =>
  inUse?.gateways.flatMap(({ contract, isRunning }) => (isRunning && contract) || []) ?? [];

/** Throws for a contract that the change makes invalid, and gives a note for one that already was. */
async function checkContracts(
  baseline: Baseline | undefined,
  supergraph: string,
  options: CheckOptions,
): Promise<string[]> {
  const [own, served] = [options.contract, servedContracts(options)];
  if (!own && served.length === 0) return [];
  const { errors, notes } = await inComposer('invalidContracts', {
    supergraph,
    before: baseline?.supergraph,
    own,
    served,
  });
  if (errors.length > 0)
    throw new CompositionFailure(errors.map((message) => ({ message, places: [], isOfContract: true })));
  return notes;
}

async function compare(baseline: Baseline, supergraph: string, options: CheckOptions): Promise<CheckReport> {
  const { accept = [], inUse, calls = [], findEvidence } = options;
  const found = await inComposer('findChanges', {
    baseline,
    supergraph,
    accept,
    contracts: [options.contract, ...servedContracts(options)],
    inUse: { gateways: inUse?.gateways ?? [], operations: [...(inUse?.operations ?? []), ...calls] },
  });
  const changes = found.all.toSorted(
    (a, b) => Number(a.coordinate > b.coordinate) - Number(a.coordinate < b.coordinate),
  );
  const at = (wanted: Severity, all = changes): FoundChange[] =>
    all.filter(({ severity }) => severity === wanted);
  const plain = ({ coordinate, message }: FoundChange): SchemaChange => ({ coordinate, message });

  const { judged, notes } = await judge(at('breaking'), {
    isAccepted: (coordinate) => found.accepted.has(coordinate),
    findEvidence,
    isReplayed: !!inUse && baseline.supergraph !== undefined,
  });
  const ofClients = await checkOperations(baseline, supergraph, at('breaking', found.ofApi), options);
  const idle = accept.filter((outer) => !judged.some(({ coordinate }) => isWithin(coordinate, outer)));
  return {
    ok: judged.every(passes) && ofClients.brokenOperations.length === 0,
    compositionErrors: [],
    breaking: judged,
    dangerous: at('dangerous').map(plain),
    safe: at('safe').map(plain),
    ...ofClients,
    notes: [
      ...notes,
      ...found.notes,
      ...ofClients.notes,
      ...idle.map((outer) => `${outer} is accepted, and has no breaking change.`),
    ],
  };
}

function misfitsAmong(operations: readonly NamedOperation[], supergraph: string): BrokenOperation[] {
  const schema = operations.length > 0 && apiSchemaOf(supergraph);
  return operations
    .map((each) => ({
      file: each.file,
      line: each.line,
      operation: each.name,
      reasons: schema ? misfitsOf(each, schema) : [],
    }))
    .filter(({ reasons }) => reasons.length > 0);
}

/** Composes the subgraphs, and compares the result with a baseline, if there is one yet. */
export async function checkSupergraph(
  subgraphs: readonly SubgraphConfig[],
  baseline: Baseline | undefined,
  options: CheckOptions,
): Promise<{ report: CheckReport; supergraph?: string }> {
  try {
    const warnings: string[] = [];
    const supergraph = await composeSupergraph(subgraphs, (message) => warnings.push(message));
    warnings.push(...(await checkContracts(baseline, supergraph, options)));
    const report: CheckReport = baseline
      ? await compare(baseline, supergraph, options)
      : { ok: true, ...nothing, ...(await checkOperations(undefined, supergraph, [], options)) };
    const misfits = misfitsAmong(options.namedOperations ?? [], supergraph);
    return {
      supergraph,
      report: {
        ...report,
        ok: report.ok && misfits.length === 0,
        notes: [...warnings, ...report.notes],
        brokenOperations: [...misfits, ...report.brokenOperations],
      },
    };
  } catch (error) {
    if (!(error instanceof CompositionFailure)) throw error;
    return { report: { ok: false, ...nothing, compositionErrors: error.errors } };
  }
}
