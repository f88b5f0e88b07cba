import { parseAsStringLiteral, useQueryState } from 'nuqs';

/** One of a few names, kept in the address. The first is the default, and stands in for one that is not known. */
export function useTab<const Name extends string>(names: readonly Name[], key = 'tab'): [Name, (name: Name) => void] {
  const [tab, setTab] = useQueryState(key, parseAsStringLiteral(names).withDefault(names[0]));
  return [tab, (name) => void setTab(name)];
}
