import { formatCount, type Point } from '@cordon/core';

export const INK = {
  text: '#1f2933',
  faint: '#66727f',
  rule: '#d9dee4',
  belt: '#f6f3ea',
  idle: '#8b96a3',
  lack: '#c62828',
};

/** Okabe and Ito's colours, which stay apart for colour-blind readers. */
const BARRIER_COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];

export function barrierColour(index: number): string {
  return BARRIER_COLOURS[index % BARRIER_COLOURS.length];
}

type Attributes = Record<string, string | number | undefined>;

/** `children` is markup. Users' text must pass through `text` or `tooltip`. */
export function element(name: string, attributes: Attributes, children = ''): string {
  const written = Object.entries(attributes)
    .map(([key, value]) =>
      value === undefined ? '' : ` ${key}="${typeof value === 'number' ? pixels(value) : escape(value)}"`,
    )
    .join('');
  return children ? `<${name}${written}>${children}</${name}>` : `<${name}${written}/>`;
}

export function group(attributes: Attributes, children: readonly string[]): string {
  return children.length > 0 ? element('g', attributes, `\n${children.join('\n')}\n`) : '';
}

export function text({ x, y }: Point, content: string, attributes: Attributes = {}): string {
  return element('text', { x, y, ...attributes }, escape(content));
}

export function tooltip(content: string): string {
  return element('title', {}, escape(content));
}

export function pathThrough(points: readonly Point[]): string {
  return points.map(({ x, y }, index) => `${index > 0 ? 'L' : 'M'}${pixels(x)} ${pixels(y)}`).join('');
}

export function formatLength(metres: number): string {
  const [value, unit] = metres >= 1000 ? [metres / 1000, 'km'] : [metres, 'm'];
  return `${value >= 1000 ? formatCount(Math.round(value)) : Number(value.toPrecision(3))} ${unit}`;
}

/** The largest of 1, 2, 5, 10, 20, … (and tenths of them) that is at most `limit`. */
export function roundStep(limit: number): number {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find((factor) => factor * power <= limit) ?? 1);
}

function pixels(value: number): number {
  return Math.round(value * 100) / 100;
}

function escape(content: string): string {
  // XML has no way to write most control characters.
  return content
    .replace(/[\p{Cc}\uFFFE\uFFFF]/gu, ' ')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
