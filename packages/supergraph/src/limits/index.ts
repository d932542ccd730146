export { checkShape } from './check-shape.ts';
export { checkText } from './check-text.ts';
export { checkCost } from './cost.ts';
export type { CostHints } from './cost-hints.ts';
export {
  checkLimit,
  checkNesting,
  limitSettings,
  maximumsOf,
  refusalFor,
  type Breach,
  type Limits,
  type Maximums,
} from './limits.ts';
