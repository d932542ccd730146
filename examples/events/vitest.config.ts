// To add to these settings, pass them to vitest's mergeConfig.
export { default } from 'orrery/vitest';
