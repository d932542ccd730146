import { run } from './programs.ts';

/** Writes `NAME.key` and `NAME.crt`. */
export function certify(folder, name, ...more) {
  const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes', '-keyout', `${name}.key`];
  run(
    folder,
    'openssl',
    'req',
    '-x509',
    ...key,
    '-out',
    `${name}.crt`,
    '-subj',
    `/CN=${name}`,
    '-days',
    '2',
    ...more,
  );
}
