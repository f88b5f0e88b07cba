function address(path: string, query: Record<string, string | undefined>): string {
  const given = Object.entries(query).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return given.length === 0 ? path : `${path}?${new URLSearchParams(given).toString()}`;
}

type Query = Record<string, string | undefined>;

/** Every page's address. A list names its team; anything with an id finds its team by that. */
export const routes = {
  home: (team?: string) => address('/', { team }),
  signIn: (next?: string) => address('/sign-in', { next: next === '/' ? undefined : next }),
  signUp: () => '/sign-up',
  invite: (token: string) => address('/invite', { token }),
  account: () => '/account',
  newTeam: () => '/new-team',
  team: (team: string, tab?: string) => address('/team', { team, tab }),

  scenarios: (team: string, query?: Query) => address('/scenarios', { team, ...query }),
  generateScenario: (team: string) => address('/scenarios/generate', { team }),
  importScenario: (team: string) => address('/scenarios/import', { team }),
  scenario: (id: string, query?: Query) => address('/scenario', { id, ...query }),

  runs: (team: string, query?: Query) => address('/runs', { team, ...query }),
  run: (id: string) => address('/run', { id }),
  plans: (left: string, right: string) => address('/plans', { left, right }),
  compare: (team: string, query: Query) => address('/compare', { team, ...query }),

  experiments: (team: string) => address('/experiments', { team }),
  newExperiment: (team: string, query?: Query) => address('/experiments/new', { team, ...query }),
  experiment: (id: string, query?: Query) => address('/experiment', { id, ...query }),
};
