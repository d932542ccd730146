export { checkShape } from './check-shape.ts';
export { checkText } from './check-text.ts';
export { checkCost } from './cost.ts';
export { pageArgument } from './page-size.ts';
export type { CostHints } from './cost-hints.ts';
export {
  checkLimit,
  checkNesting,
  limitSettings,
  maximumsIn,
  maximumsOf,
  refusalFor,
  type Breach,
  type Limits,
  type Maximums,
} from './limits.ts';
