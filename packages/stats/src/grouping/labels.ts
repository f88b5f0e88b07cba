import type { RunRecord } from '../model/run-record.ts';
import { canonicalJson } from './canonical-json.ts';
import { groupBy } from './group-by.ts';

type Setting = RunRecord['solver'];
type Scenario = RunRecord['scenario'];

/**
 * The bare id, or `pgsa@1.1.0 (agents=30)` with only what differs among the settings of one solver. A parameter that is
 * named for one solver is named for all that have it, or their bare ids would pass for the defaults.
 */
export function labelSettings(settings: readonly Setting[]): string[] {
  const names = [...new Set([...groupBy(settings, ({ id }) => id).values()].flatMap(varyingParameters))].sort();
  return labelNamesakes(
    settings,
    ({ id }) => id,
    (namesakes) => {
      const showVersion = varies(namesakes, ({ version }) => version);
      return ({ id, version, params }) =>
        qualified(
          showVersion ? `${id}@${version}` : id,
          names.filter((name) => Object.hasOwn(params, name)).map((name) => `${name}=${showParameter(params[name])}`),
        );
    },
  );
}

/** The name, or among several of one name `Fence (v2, k=3)`, with only what differs. The id is the last resort. */
export function labelScenarios(scenarios: readonly Scenario[]): string[] {
  const traits: ((scenario: Scenario) => string)[] = [
    ({ version }) => (version === undefined ? '' : `v${version}`),
    ({ sensorCount }) => `n=${sensorCount}`,
    ({ k }) => `k=${k}`,
  ];
  return labelNamesakes(
    scenarios,
    ({ name }) => name,
    (namesakes) => {
      const telling = traits.filter((trait) => varies(namesakes, trait));
      const describe = (scenario: Scenario): string[] => telling.map((trait) => trait(scenario)).filter(Boolean);
      const alike = new Set(namesakes.map((scenario) => describe(scenario).join())).size < namesakes.length;
      if (alike) telling.push(shortIds(namesakes));
      return (scenario) => qualified(scenario.name, describe(scenario));
    },
  );
}

/** A word stands bare; anything that might be read as another value is JSON. */
export function showParameter(value: unknown): string {
  return typeof value === 'string' && /^(?!true$|false$|null$)[a-z][\w-]*$/i.test(value) ? value : canonicalJson(value);
}

function varyingParameters(settings: readonly Setting[]): string[] {
  const names = new Set(settings.flatMap(({ params }) => Object.keys(params)));
  return [...names].filter((name) => varies(settings, ({ params }) => canonicalJson(params[name])));
}

function labelNamesakes<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
  labellerFor: (namesakes: Item[]) => (item: Item) => string,
): string[] {
  const labellers = new Map([...groupBy(items, nameOf)].map(([name, namesakes]) => [name, labellerFor(namesakes)]));
  // A user may have given one item the very name that is another's label.
  const taken = new Set<string>();
  return items.map((item) => {
    const wanted = labellers.get(nameOf(item))!(item);
    let label = wanted;
    for (let copy = 2; taken.has(label); copy++) label = `${wanted} #${copy}`;
    taken.add(label);
    return label;
  });
}

/** An id short enough to read, such as a file's path, stays whole. A long one is cut to an end that tells it apart. */
function shortIds(scenarios: readonly Scenario[]): (scenario: Scenario) => string {
  const endsDiffer = new Set(scenarios.map(({ id }) => id.slice(-8))).size === scenarios.length;
  return ({ id }) => (endsDiffer && id.length > 24 ? `…${id.slice(-8)}` : id);
}

function varies<Item>(items: readonly Item[], traitOf: (item: Item) => string): boolean {
  const first = traitOf(items[0]);
  return items.some((item) => traitOf(item) !== first);
}

function qualified(name: string, details: readonly string[]): string {
  return details.length > 0 ? `${name} (${details.join(', ')})` : name;
}
