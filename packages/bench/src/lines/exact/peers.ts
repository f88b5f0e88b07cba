import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { buildGraph, type Scenario } from '@cordon/core';
import type { Timing } from '../../harness/line.ts';
import { checkAgreement } from '../../harness/measure.ts';
import { PEERS_FOLDER, runProgram, runPythonPeer, scratchFolder } from '../../harness/programs.ts';

interface Answer {
  readonly mobileCount: number;
  readonly ms: number;
}

/** Times another program on the scenario, and throws unless it finds this optimum. */
export type Peer = (scenario: Scenario, mobileCount: number, repeats: number) => Timing;

export const scipy: Peer = (scenario, mobileCount, repeats) => {
  const { x, y, radius, length, mobileRadius } = buildGraph(scenario);
  const belt = { x: [...x], y: [...y], radius: [...radius], length, mobileRadius, k: scenario.k, repeats };
  return agreed('SciPy', mobileCount, runPythonPeer<Answer>('exact.py', belt));
};

export const lemon: Peer = ({ sensors, k, belt, mobileRadius }, mobileCount, repeats) => {
  const program = compileLemonPeer();
  const rows = [
    [sensors.length, k, belt.length, mobileRadius, repeats],
    ...sensors.map(({ x, y, radius }) => [x, y, radius]),
  ];
  const input = rows.map((row) => row.join(' ')).join('\n');
  return agreed('LEMON', mobileCount, program ? JSON.parse(runProgram(program, [], { input })) : null);
};

/** Null without g++ or LEMON's headers. */
function compileLemonPeer(): string | null {
  const probe = spawnSync('g++', ['-x', 'c++', '-E', '-'], { input: '#include <lemon/config.h>' });
  if (probe.status !== 0) return null;
  const program = path.join(scratchFolder(), 'exact');
  // A fused multiply-add would round a distance differently.
  const flags = ['-std=c++17', '-O3', '-march=native', '-ffp-contract=off', '-fno-math-errno', '-DNDEBUG'];
  runProgram('g++', [...flags, path.join(PEERS_FOLDER, 'exact.cpp'), '-o', program]);
  return program;
}

function agreed(name: string, mobileCount: number, answer: Answer | null): Timing {
  if (answer) checkAgreement(`The fewest mobiles, beside ${name}`, mobileCount, answer.mobileCount);
  return { name, ms: answer?.ms ?? null };
}
