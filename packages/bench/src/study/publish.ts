import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { RunRecord } from '@cordon/stats';
import { format } from 'oxfmt';
import { claimsTable } from './claims.ts';
import type { ByExperiment } from './experiments.ts';
import { Findings } from './findings.ts';
import { fillBlocks } from './markdown.ts';
import { plotsOf } from './plots.ts';
import { ablationTable, gapsTable, gridTable, growthTables } from './tables.ts';

/** Rewrites every measured figure in `study.md`, and the files in `study/`, both in the folder `docs`. */
export async function publish(runs: ByExperiment<RunRecord[]>, docs: string): Promise<void> {
  const study = {
    grid: new Findings(runs.grid),
    barriers: new Findings(runs.barriers),
    sensors: new Findings(runs.sensors),
  };
  const page = path.join(docs, 'study.md');
  const filled = fillBlocks(await readFile(page, 'utf8'), {
    gaps: gapsTable(study),
    claims: claimsTable(study),
    'grid-paper': gridTable(study.grid, 'paper'),
    'grid-guided': gridTable(study.grid, 'guided'),
    ablation: ablationTable(study.grid),
    barriers: growthTables(study.barriers, ({ k }) => `k = ${k}`),
    sensors: growthTables(study.sensors, ({ sensorCount }) => `n = ${sensorCount}`),
  });
  await writeFile(page, (await format(page, filled, { printWidth: 120 })).code);

  await mkdir(path.join(docs, 'study'), { recursive: true });
  for (const [name, svg] of Object.entries(plotsOf(study))) await writeFile(path.join(docs, 'study', name), svg);
}
