import { apiSchemaOf, readApiSchema } from './api-schema.ts';
import { brokenOperations, type BrokenOperation } from './broken-operations.ts';
import { compareSchemas, type SchemaChanges } from './compare.ts';
import { composeSupergraph } from './compose.ts';
import { CompositionFailure, type CompositionError } from './composition-failure.ts';
import type { SubgraphConfig } from './config/read-config.ts';

export interface CheckReport extends SchemaChanges {
  readonly ok: boolean;
  readonly compositionErrors: readonly CompositionError[];
  readonly brokenOperations: readonly BrokenOperation[];
}

/** Composes the subgraphs, and compares their API with a baseline: a file or a URL. */
export async function checkSupergraph(
  subgraphs: readonly SubgraphConfig[],
  baseline: string,
  operations: readonly string[],
): Promise<CheckReport> {
  const before = await readApiSchema(baseline);
  try {
    const after = apiSchemaOf(await composeSupergraph(subgraphs));
    const changes = await compareSchemas(before, after);
    const broken = brokenOperations(operations, { before, after, breaking: changes.breaking });
    return {
      ok: changes.breaking.length + broken.length === 0,
      compositionErrors: [],
      ...changes,
      brokenOperations: broken,
    };
  } catch (error) {
    if (!(error instanceof CompositionFailure)) throw error;
    return {
      ok: false,
      compositionErrors: error.errors,
      breaking: [],
      dangerous: [],
      safe: [],
      brokenOperations: [],
    };
  }
}
