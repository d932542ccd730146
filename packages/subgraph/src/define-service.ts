import type { SettingsShape } from '@orrery/runtime';
import type { Reference } from './references/reference.ts';
import type { DefinitionWithoutDatabase, ServiceDefinition } from './service.ts';
import type { Catalog } from './tables/catalog.ts';
import { withDerivedResolvers } from './tables/derived-resolvers.ts';
import { referencesOf, type StoredIds } from './tables/stored-ids.ts';

type Optional<Whole, Name extends keyof Whole> = Omit<Whole, Name> & Partial<Pick<Whole, Name>>;

/** Much of a service follows from its catalogue. */
interface DefinitionWithCatalog<
  Tables,
  Entity extends string,
  Loaders,
  State,
  Shape extends SettingsShape,
> extends Optional<
  Omit<ServiceDefinition<NoInfer<Tables>, Loaders, State, Shape>, 'catalog' | 'references'>,
  'createLoaders' | 'setUp'
> {
  readonly database?: true;
  readonly catalog: Catalog<Tables, Entity>;
  /** The columns that hold ids of other services' entities. */
  readonly references?: NoInfer<StoredIds<Tables, Entity>> | readonly Reference<NoInfer<Tables>>[];
}

function derivedParts({
  catalog,
  resolvers,
  references = [],
}: DefinitionWithCatalog<unknown, string, unknown, unknown, SettingsShape>): object {
  return {
    resolvers: withDerivedResolvers(catalog, Object(resolvers)),
    references: Array.isArray(references) ? references : referencesOf(catalog, references),
  };
}

export function defineService<
  Loaders = undefined,
  State = undefined,
  Shape extends SettingsShape = SettingsShape,
>(
  definition: DefinitionWithoutDatabase<Loaders, State, Shape>,
): ServiceDefinition<never, Loaders, State, Shape>;
export function defineService<
  Tables,
  Entity extends string,
  Loaders = undefined,
  State = undefined,
  Shape extends SettingsShape = SettingsShape,
>(
  definition: DefinitionWithCatalog<Tables, Entity, Loaders, State, Shape>,
): ServiceDefinition<Tables, Loaders, State, Shape>;
export function defineService<Tables, Loaders, State, Shape extends SettingsShape>(
  definition: ServiceDefinition<Tables, Loaders, State, Shape> & { readonly database?: true },
): ServiceDefinition<Tables, Loaders, State, Shape>;
export function defineService<Tables, Loaders, Shape extends SettingsShape>(
  definition: Omit<ServiceDefinition<Tables, Loaders, undefined, Shape>, 'setUp'> & {
    readonly database?: true;
  },
): ServiceDefinition<Tables, Loaders, undefined, Shape>;
export function defineService(definition: object): object {
  return {
    setUp: async () => undefined,
    createLoaders: () => undefined,
    ...definition,
    ...('catalog' in definition && derivedParts(Object(definition))),
  };
}
