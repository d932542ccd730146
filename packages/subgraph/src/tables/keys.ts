import { date } from '../input/dates.ts';
import { parseUuid, type ParseId } from '../input/ids.ts';
import { isStorable } from '../text/storable.ts';
import type { CatalogColumn } from './catalog.ts';

export type Key = string | number | boolean;

const integerBelow =
  (bound: number): ParseId<number> =>
  (given) => {
    const digits = typeof given === 'string' || typeof given === 'number' ? String(given) : '';
    const value = /^(0|-?[1-9]\d{0,15})$/.test(digits) ? Number(digits) : Infinity;
    return Math.abs(value) < bound ? value : undefined;
  };

const parseText: ParseId<string> = (given) => {
  const text = typeof given === 'number' ? String(given) : given;
  return typeof text === 'string' && isStorable(text) ? text : undefined;
};

const parsers: Readonly<Record<string, ParseId<Key>>> = {
  int2: integerBelow(2 ** 15),
  int4: integerBelow(2 ** 31),
  int8: integerBelow(2 ** 53),
  uuid: parseUuid,
  text: parseText,
  varchar: parseText,
  citext: (given) => parseText(given)?.toLowerCase(),
  date: (given) => date.safeParse(given).data,
  bool: (given) => (typeof given === 'boolean' ? given : undefined),
};

/** Gives a value as its column holds it, or undefined for one that no row can have. */
export function keyParser({ type, values }: CatalogColumn): ParseId<Key> {
  return parsers[type] ?? ((given) => values?.find((value) => value === given));
}
