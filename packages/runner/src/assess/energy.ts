import { buildGraph, isFeasible, type Scenario, usableSensors } from '@cordon/core';
import { solveExact } from '@cordon/exact';
import { lastHolding } from './bisect.ts';

export interface EnergyStep {
  readonly minEnergy: number;
  readonly usableSensors: number;
  /** The fewest mobiles for k barriers; null when too few sensors remain. */
  readonly mobileCount: number | null;
}

export interface EnergyTradeOff {
  /** The highest `minEnergy`, among the sensors' own energies, that costs no extra mobile. */
  readonly highestFreeMinEnergy: number;
  /** From that one upward: for each cost, the highest `minEnergy` tried that has it. */
  readonly steps: readonly EnergyStep[];
  /** Whether the dearer energies were too many to try each. Every step shown is exact all the same. */
  readonly sampled: boolean;
}

/** Each energy tried costs a solve, so large scenarios get fewer. */
function energiesToTry(sensorCount: number): number {
  return Math.max(8, Math.floor(250_000 / Math.max(500, sensorCount)));
}

/** What it costs to use only stronger sensors, given the optimum as things stand. Null when none states its energy. */
export function energyTradeOff(scenario: Scenario, optimum: number): EnergyTradeOff | null {
  const sensors = usableSensors(scenario);
  const energies = [...new Set(sensors.flatMap(({ energy }) => energy ?? []))].sort((a, b) => a - b);
  if (energies.length === 0) return null;

  const tried = new Map<number, EnergyStep>();
  const stepAt = (index: number): EnergyStep => {
    const step = tried.get(index) ?? solveAt(scenario, energies[index]);
    tried.set(index, step);
    return step;
  };

  // Removing sensors never lowers the optimum, so the free energies are a prefix.
  const free = lastHolding(0, energies.length - 1, (index) => stepAt(index).mobileCount === optimum);
  const dearer = energies.length - 1 - free;
  const samples = Math.min(dearer, energiesToTry(sensors.length));
  const steps = [stepAt(free)];
  for (let sample = 1; sample <= samples; sample++) steps.push(stepAt(free + Math.ceil((sample * dearer) / samples)));
  return {
    highestFreeMinEnergy: energies[free],
    steps: steps.filter((step, index) => step.mobileCount !== steps[index + 1]?.mobileCount),
    sampled: samples < dearer,
  };
}

function solveAt(scenario: Scenario, minEnergy: number): EnergyStep {
  const graph = buildGraph({ ...scenario, minEnergy });
  const mobileCount = isFeasible(scenario, graph.size) ? solveExact(graph, scenario.k).mobileCount : null;
  return { minEnergy, usableSensors: graph.size, mobileCount };
}
