import { z } from 'zod';
import { limitExceeded } from '../errors/limit-exceeded.ts';
import { badPath, notAMap } from './upload-errors.ts';

/** Puts a value wherever the map has one file. */
export type PlaceFile = (value: unknown) => void;

const pathList = z.array(z.string()).min(1);

const taken = Symbol('taken');

export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function canHold(holder: unknown, key: string): holder is object {
  if (Array.isArray(holder)) return /^(0|[1-9]\d*)$/.test(key) && Number(key) <= holder.length;
  return isJsonObject(holder) && key !== '__proto__';
}

const ownValue = (holder: object, key: string): unknown =>
  Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined;

/** The specification has a null at the end of a path. Some clients leave it out, or send an empty value. */
function reserve(variables: unknown, path: string): PlaceFile {
  const [root, ...steps] = path.split('.');
  const key = steps.pop();
  const holder = steps.reduce(
    (value, step) => (canHold(value, step) ? ownValue(value, step) : undefined),
    variables,
  );
  if (root !== 'variables' || !key || !canHold(holder, key) || ownValue(holder, key) === taken)
    throw badPath(path);
  Reflect.set(holder, key, taken);
  return (value) => void Reflect.set(holder, key, value);
}

/** By the name of each file's part, its places in the variables. */
export function readFileMap(map: unknown, variables: unknown, maxFiles: number): Map<string, PlaceFile> {
  if (!isJsonObject(map)) throw notAMap;
  const entries = Object.entries(map);
  if (entries.length > maxFiles) throw limitExceeded('uploads', maxFiles, entries.length, 413);
  return new Map(
    entries.map(([name, given]) => {
      const paths = pathList.safeParse(given).data;
      if (!paths) throw notAMap;
      const places = paths.map((path) => reserve(variables, path));
      return [name, (value) => places.forEach((place) => place(value))];
    }),
  );
}
