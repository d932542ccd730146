import { parseQuery, requireValid } from '@orrery/runtime';
import {
  NoFragmentCyclesRule,
  NoSchemaIntrospectionCustomRule,
  specifiedRules,
  UniqueFragmentNamesRule,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import { fragmentsOf } from '../planning/fragments.ts';
import type { GatewaySettings } from '../settings.ts';
import { checkShape } from './check-shape.ts';
import { checkText } from './check-text.ts';

/** Parses and validates a query, each step after the limits that bound its work. */
export function checkDocument(query: string, schema: GraphQLSchema, settings: GatewaySettings): DocumentNode {
  const document = parseQuery(query, (text) => checkText(text, settings));
  // Fragments can be expanded only if none leads back to itself. These rules take one pass.
  if (fragmentsOf(document).size > 0)
    requireValid(schema, document, [UniqueFragmentNamesRule, NoFragmentCyclesRule]);
  checkShape(document, settings);
  const rules = settings.ORRERY_INTROSPECTION
    ? specifiedRules
    : [...specifiedRules, NoSchemaIntrospectionCustomRule];
  requireValid(schema, document, rules);
  return document;
}
