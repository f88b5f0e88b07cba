import { countOf, formatCount, type Result, type Scenario } from '@cordon/core';
import type { BeltFrame } from '../../frame/belt-frame.ts';
import { postingsOf } from '../lay-out.ts';
import { drawGrid } from './grid.ts';
import { drawLayers } from './layers.ts';
import { drawLegend, drawScale, LEGEND_HEIGHT } from './legend.ts';
import { element, formatLength, group, INK, text, tooltip } from './markup.ts';
import { PAGE, viewOf } from './view.ts';

/** The plan as a page: the belt from left to right, under a grid of the user's own coordinates. */
export function drawPlan(scenario: Scenario, result: Result, frame: BeltFrame): string {
  const { belt, name = 'Plan' } = scenario;
  const postings = postingsOf(scenario, result);
  const margin = scenario.sensors.reduce((most, { radius }) => Math.max(most, radius), scenario.mobileRadius);
  const view = viewOf(
    belt,
    margin,
    postings.flatMap(({ move }) => move?.mobile ?? []),
  );
  const { layers, counts } = drawLayers({ scenario, result, postings, frame, view });
  const grid = drawGrid(view, frame);

  const map = { x: PAGE.left, y: PAGE.top, width: PAGE.right - PAGE.left, height: view.bottom - PAGE.top };
  const strip = {
    ...view.toPage({ x: 0, y: belt.width }),
    width: belt.length * view.scaleX,
    height: belt.width * view.scaleY,
  };
  const legendTop = view.bottom + 52;
  const page = { width: PAGE.width, height: legendTop + LEGEND_HEIGHT };
  const heading = name.length > 80 ? `${name.slice(0, 79).toWellFormed()}…` : name;
  const parts = [
    tooltip(name),
    element('clipPath', { id: 'map' }, element('rect', map)),
    element('rect', { ...page, fill: '#fff' }),
    text({ x: PAGE.left, y: 46 }, heading, { 'font-size': 22, 'font-weight': 700 }),
    text({ x: PAGE.left, y: 72 }, summaryOf(scenario, result), { 'font-size': 14, fill: INK.faint }),
    group({ 'clip-path': 'url(#map)' }, [
      element('rect', { ...strip, fill: INK.belt }),
      group({ fill: 'none', stroke: INK.rule, 'stroke-width': 0.75 }, grid.lines),
      element('rect', { ...strip, fill: 'none', stroke: '#a39b82' }),
      ...layers,
    ]),
    element('rect', { ...map, fill: 'none', stroke: INK.rule }),
    group({ 'font-size': 11 }, grid.labels),
    drawLegend(counts, legendTop),
    drawScale(view, frame, legendTop),
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    ...page,
    viewBox: `0 0 ${page.width} ${page.height}`,
    role: 'img',
    'font-family': 'system-ui, Helvetica, Arial, sans-serif',
    fill: INK.text,
  };
  return `${element('svg', root, `\n${parts.join('\n')}\n`)}\n`;
}

function summaryOf({ belt, k }: Scenario, { mobileCount, status, relocation }: Result): string {
  const barriers = countOf(k, 'barrier');
  return [
    mobileCount === null
      ? `No plan has ${barriers}`
      : `${countOf(mobileCount, 'mobile')} for ${barriers}${status === 'optimal' ? ', proven least' : ''}`,
    `belt ${formatLength(belt.length)} × ${formatLength(belt.width)}`,
    relocation?.moves.length &&
      `moves ${formatLength(relocation.totalDistance)} in all, the longest ${formatLength(relocation.maxDistance)}`,
    relocation?.unfilled && `the fleet lacks ${formatCount(relocation.unfilled)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}
