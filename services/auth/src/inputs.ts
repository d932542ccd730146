import { fault, isAllVisible, optional, sliceInput, storableText, text, trimmedText } from '@orrery/subgraph';
import { z } from 'zod';

// Invisible characters would let one user pass for another.
const isPrintable = (value: string): boolean => isAllVisible(value.replaceAll('\0', ''));
const unprintable = fault({
  en: 'Must not contain control or invisible characters.',
  fr: 'Ne doit contenir aucun caractère de contrôle ou invisible.',
});

const username = trimmedText(64).refine(isPrintable, unprintable);
const name = text(255);

const atom = String.raw`[^\s@.<>()[\]\\,;:"]+`;
const label = String.raw`[\p{L}\p{N}][\p{L}\p{M}\p{N}-]*`;
const address = new RegExp(String.raw`^${atom}(\.${atom})*@${label}(\.${label})+$`, 'u');

/** One bare address. A mail program could read anything else as a name, a comment or a list. */
export const isEmail = (value: string): boolean => address.test(value);

const email = trimmedText(254)
  .refine(isPrintable, unprintable)
  .refine(isEmail, fault({ en: 'Must be an email address.', fr: 'Doit être une adresse e-mail.' }));

const password = text(1024).refine(
  (value) => Array.from(value.slice(0, 16)).length >= 8,
  fault({ en: 'Must have at least 8 characters.', fr: 'Doit compter au moins 8 caractères.' }),
);

export const newUserInput = z.object({ username, password, email, name: optional(name) });
export type NewUser = z.output<typeof newUserInput>;

const attributes = z.unknown().refine(
  (value) => {
    const json = JSON.stringify(value);
    return Buffer.byteLength(json) <= 16_384 && !/(?<!\\)(\\\\)*\\u(0000|d[89a-f])/.test(json);
  },
  fault({
    en: 'Must be at most 16 KB of JSON that can be stored.',
    fr: 'Doit être du JSON stockable de 16 Ko au plus.',
  }),
);

export const signUpInput = z.object({ data: newUserInput.extend({ attributes: optional(attributes) }) });

export const newPasswordInput = z.object({ newPassword: password });

export const assignedPasswordInput = z.object({ username, password });

export const emailInput = z.object({ email });

export const profileInput = z.object({ input: z.object({ username, name, email }).partial() });
export type Profile = z.output<typeof profileInput>['input'];

export const userSearchInput = sliceInput.extend({ search: optional(storableText(255)) });
