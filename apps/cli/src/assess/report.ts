import { countOf, formatCount } from '@cordon/core';
import type { Assessment } from '@cordon/runner';
import { columns } from '../terminal/print.ts';

export function describeAssessment(assessment: Assessment): string[] {
  return [standing(assessment), ...costCurve(assessment), ...fleet(assessment), ...energy(assessment)];
}

function standing({ standingBarriers, usableSensors, sensors }: Assessment): string {
  const barriers =
    standingBarriers === 0 ? 'No barrier stands' : countOf(standingBarriers, 'barrier stands', 'barriers stand');
  const from =
    usableSensors === sensors
      ? countOf(sensors, 'sensor')
      : `${formatCount(usableSensors)} usable of ${countOf(sensors, 'sensor')}`;
  return `${barriers} today, with ${from}.`;
}

function costCurve({ costCurve: curve, k, mobileCount, usableSensors }: Assessment): string[] {
  const rows = curve.map((cost, index) => [
    formatCount(index + 1),
    formatCount(cost),
    `+${formatCount(cost - (curve[index - 1] ?? 0))}`,
    index + 1 === k ? '← asked for' : '',
  ]);
  const table =
    rows.length > 0
      ? ['', 'The fewest mobiles for each k:', ...columns([['k', 'mobiles', 'extra', ''], ...rows], 'rrrl')]
      : [];
  if (mobileCount !== null) return table;
  return [
    ...table,
    '',
    `k = ${k} is out of reach: without direct barriers, each needs one of the ${usableSensors} usable sensors.`,
  ];
}

function fleet({ fleet: reach, k }: Assessment): string[] {
  if (!reach) return [];
  const reaches =
    reach.reachableK === 0 ? 'cannot complete one barrier' : `can reach k = ${formatCount(reach.reachableK)}`;
  const lacks = reach.lacking ? ` For k = ${formatCount(k)} it lacks ${countOf(reach.lacking, 'mobile')}.` : '';
  return ['', `The fleet of ${countOf(reach.mobiles, 'mobile')} ${reaches}.${lacks}`];
}

function energy({ energy: tradeOff, k, mobileCount: today }: Assessment): string[] {
  if (!tradeOff || today === null) return [];
  const free = `At k = ${formatCount(k)}, minEnergy can be as high as ${tradeOff.highestFreeMinEnergy} at no extra mobile.`;
  if (tradeOff.steps.length === 1) return ['', free];
  const rows = tradeOff.steps.map(({ minEnergy, usableSensors, mobileCount }) => [
    String(minEnergy),
    formatCount(usableSensors),
    mobileCount === null ? 'infeasible' : formatCount(mobileCount),
    mobileCount === null ? '' : `+${formatCount(mobileCount - today)}`,
  ]);
  const heading = `${free} ${tradeOff.sampled ? 'A sample of higher ones' : 'Higher ones'}:`;
  return ['', heading, ...columns([['minEnergy', 'sensors', 'mobiles', 'extra'], ...rows], 'lrrr')];
}
