import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collationKey, isAllVisible, nameKey, normalize, searchKey } from '../src/index.ts';

const awkward = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 4 }),
  fc.string({ unit: 'grapheme', maxLength: 4 }),
  fc.constantFrom(
    '\u0301',
    '\u0316',
    '\u0345',
    'e',
    'ᄒ',
    'ᅡ',
    'ᆫ',
    'ㅏ',
    'ｶ',
    'ﾞ',
    'İ',
    'ı',
    'ß',
    'Σ',
    'ǰ',
    ' ',
  ),
);
const texts = (minLength, maxLength) =>
  fc.array(awkward, { minLength, maxLength }).map((parts) => parts.join(''));

test('normalize gives what String.normalize gives', () => {
  fc.assert(
    fc.property(texts(600, 900), fc.constantFrom('NFC', 'NFD', 'NFKC', 'NFKD'), (text, form) => {
      expect(normalize(text, form)).toBe(text.normalize(form));
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a name has one collation key in any case and form, and its stored nameKey stays what it was', () => {
  fc.assert(
    fc.property(texts(1, 8), (name) => {
      const forms = [name.normalize('NFD'), name.normalize('NFKC'), name.normalize('NFKD').toUpperCase()];
      expect(forms.map(collationKey)).toEqual(forms.map(() => collationKey(name)));
      expect(nameKey(name)).toBe(
        name.normalize('NFKC').trim().toLowerCase().toUpperCase().toLowerCase().normalize('NFKC'),
      );
    }),
    { seed: 2, numRuns: 3000 },
  );
});

test.each([
  ['İpek', 'ipek', 'IPEK', 'ıpek'],
  ['Straße', 'STRASSE', 'STRAẞE'],
  ['ΟΔΥΣΣΕΎΣ', 'οδυσσεύς', 'οδυσσεύσ'],
  ['ǅ ﬁ', 'dž  FI', ' ǄＦＩ'.replace('Ǆ', 'Ǆ\u00a0')],
  ['Mars', 'Mars\ufe0f', 'M\u00adars', 'Mars\u3164', '\u2800Mars\u{e0100}'],
])('%s and its other spellings are one name', (...names) => {
  expect(new Set(names.map(collationKey)).size).toBe(1);
});

test('accents keep names apart, and count last in their order', () => {
  const sorted = ['Earth', 'Eris', 'Éris', 'Eris II', 'Œdipe', 'Olympus', 'Ørsted', 'Zeta'];
  expect(sorted.map(collationKey).toSorted()).toEqual(sorted.map(collationKey));
  expect(new Set(sorted.map(collationKey)).size).toBe(sorted.length);
  expect(['Éris', 'ＮＡＳＡ', 'مَرِّيخ', 'ガス', 'मंगल'].map(searchKey)).toEqual([
    'eris',
    'nasa',
    'مريخ',
    'ガス',
    'मंगल',
  ]);
});

test('a key fits in an index entry however its name expands, and still tells names apart', () => {
  const keys = ['ﷺ'.repeat(254), `${'ﷺ'.repeat(253)}a`, '𠀀\u0301'.repeat(127)].map(collationKey);
  expect(Math.max(...keys.map((key) => Buffer.byteLength(key)))).toBeLessThan(2000);
  expect(new Set(keys).size).toBe(3);
});

test('every invisible character is seen', () => {
  const hidden = Array.from(
    '\ufe0f\u034f\u3164\uffa0\u115f\u17b4\u180b\u2800\u200d\u2028\t\u{e0100}\u{e0041}',
  );
  expect(hidden.filter((each) => isAllVisible(`a${each}b`))).toEqual([]);
  expect(['Zoé O’Neil', '火星', '🪐', 'मंगल'].every(isAllVisible)).toBe(true);
});
