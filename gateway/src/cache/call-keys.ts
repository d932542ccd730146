import { crc32 } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import type { SubgraphCall } from '../subgraphs/subgraph-client.ts';
import type { TraitSets } from './callers.ts';
import type { Store } from './store.ts';

/** What is known of the calls that have one text. */
export interface History {
  /** Why the last answer was not kept: for callers with a token, and with none. */
  readonly reasons: [string | undefined, string | undefined];
  /** Up by one for each answer that is stored, and down by more for each use of one. */
  waste: number;
  misses: number;
  traitSets: TraitSets;
}

/** A call, as the cache knows it. */
export interface KeyedCall {
  /** One for each entity, or one for the whole answer. */
  readonly keys: readonly string[];
  readonly representations: readonly unknown[] | undefined;
  readonly history: History;
}

export interface CallKeys {
  /** Calls of two variants share nothing. */
  of(call: SubgraphCall, variant: string): KeyedCall;
  /** Storing costs a fifth of a call. So a call has to come twice once its text's answers go unused, or if its text is one more of many. */
  isOneOff(call: SubgraphCall, variant: string, suffixOf: (history: History) => string): boolean;
}

type Text = History & { readonly prefix: string };

const mostWaste = 200;
const manyTexts = 100;

export function noteUse(history: History, isHit: boolean): void {
  history.waste = Math.min(Math.max(history.waste + (isHit ? -4 : 1), 0), mostWaste);
}

/** Where writes invalidate answers before anybody uses them, only a sample is stored, which shows when that changes. */
export function isWorthStoring(history: History): boolean {
  return history.waste < mostWaste || ++history.misses % 8 === 0;
}

const asksForEntities = /^query\b[^{]*\{\s*_entities\(/;

const withoutName = (query: string): string => query.replace(/^query \w+/, 'query');

/** Texts that differ only in the operation's name share their entries. */
export function createCallKeys(store: Store): CallKeys {
  const seen = new Uint32Array(2 ** 15);
  const texts = new LRUCache<string, Text>({
    maxSize: 2 * 1024 * 1024,
    sizeCalculation: (_, text) => text.length + 200,
  });

  let textsMet = 0;

  function newText(): Text {
    textsMet++;
    return { prefix: store.newPrefix(), reasons: [undefined, undefined], waste: 0, misses: 0, traitSets: [] };
  }

  function isFirstSight(key: string): boolean {
    const mark = crc32(key);
    const isNew = seen[mark % seen.length] !== mark;
    seen[mark % seen.length] = mark;
    return isNew;
  }

  function textOf(query: string): Text {
    const nameless = withoutName(query);
    const text = texts.get(nameless) ?? newText();
    texts.set(nameless, text).set(query, text);
    return text;
  }

  function of({ query, variables }: SubgraphCall, variant: string, mostKeys?: number): KeyedCall {
    const history = texts.get(query) ?? textOf(query);
    const { representations, ...others } = variables;
    if (!Array.isArray(representations) || !asksForEntities.test(query))
      return {
        keys: [history.prefix + variant + JSON.stringify(variables)],
        representations: undefined,
        history,
      };
    const start = history.prefix + variant + JSON.stringify(others);
    return {
      keys: representations.slice(0, mostKeys).map((each) => start + JSON.stringify(each)),
      representations,
      history,
    };
  }

  return {
    of,
    isOneOff(call, variant, suffixOf): boolean {
      const text = texts.get(call.query) ?? texts.get(withoutName(call.query));
      if (!text) return textsMet >= manyTexts && isFirstSight(withoutName(call.query));
      return text.waste >= mostWaste / 2 && isFirstSight(of(call, variant, 1).keys.join() + suffixOf(text));
    },
  };
}
