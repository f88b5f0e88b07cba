const BUILT_IN_SOLVERS = ['exact', 'pgsa', 'gsa', 'greedy', 'random', 'rsmn-ilp'];
const PLUGIN_COLOURS = 6;
const BARRIER_COLOURS = 8;

function hash(text: string): number {
  let value = 0;
  for (let index = 0; index < text.length; index++) value = (value * 31 + text.charCodeAt(index)) >>> 0;
  return value;
}

/** A CSS colour that depends on the solver's id alone, so it is the same on every page. No plugin takes a built-in's. */
export function solverColour(solverId: string): string {
  const builtIn = BUILT_IN_SOLVERS.indexOf(solverId);
  return `var(--series-${builtIn >= 0 ? builtIn : BUILT_IN_SOLVERS.length + (hash(solverId) % PLUGIN_COLOURS)})`;
}

/** The CSS colour of the barrier at this index of a plan. */
export function barrierColour(index: number): string {
  return `var(--series-${index % BARRIER_COLOURS})`;
}

/** Replaces each `var(--token)` by its value in today's theme, for a canvas or a file that has no stylesheet. */
export function resolveColours(text: string): string {
  const style = getComputedStyle(document.documentElement);
  return text.replace(/var\((--[\w-]+)\)/g, (whole, token: string) => style.getPropertyValue(token).trim() || whole);
}

/** Runs `draw` with the light theme's colours. The page is as it was before the browser can paint. */
export function inLightTheme<Drawn>(draw: () => Drawn): Drawn {
  const { dataset } = document.documentElement;
  const theme = dataset.theme;
  dataset.theme = 'light';
  try {
    return draw();
  } finally {
    dataset.theme = theme;
  }
}
