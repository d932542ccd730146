export { default } from 'orrery/vitest';
