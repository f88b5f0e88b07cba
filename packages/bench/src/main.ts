import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpus, totalmem } from 'node:os';
import path from 'node:path';
import { allLines } from './harness/catalogue.ts';
import type { Row } from './harness/line.ts';

interface Measured {
  readonly rows: Row[];
  readonly peakMb: number;
}

async function measure(file: string, id: string): Promise<Measured | undefined> {
  const child = fork(path.join(import.meta.dirname, 'harness/run-line.ts'), [file, id], {
    stdio: ['ignore', 2, 2, 'ipc'],
  });
  let measured: Measured | undefined;
  child.on('message', (message: Measured) => (measured = message));
  await once(child, 'close');
  return measured;
}

function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

const prefixes = process.argv.slice(2);
const known = await allLines();
const chosen = known.filter(({ id }) => prefixes.length === 0 || prefixes.some((prefix) => id.startsWith(prefix)));
if (chosen.length === 0) {
  console.error(
    `No benchmark begins with ${prefixes.join(' or ')}. Choose from: ${known.map(({ id }) => id).join(', ')}.`,
  );
  process.exit(2);
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, ${process.platform}-${process.arch}, Node ${process.versions.node}\n`,
);
const header = ['work', 'Cordon', 'beside', 'figure', 'target', 'peak memory'];
printRow(...header);
printRow(...header.map(() => '---'));
for (const { file, id } of chosen) {
  const measured = await measure(file, id);
  if (!measured) {
    printRow(id, 'failed', '', '', '', '');
    process.exitCode = 1;
  }
  for (const [index, { work, ours, peer, figure, target, met }] of measured?.rows.entries() ?? []) {
    const verdict = met === null ? '' : met ? ', met' : ', **missed**';
    printRow(work, ours, peer, figure, target + verdict, index === 0 ? `${Math.round(measured?.peakMb ?? 0)} MB` : '');
  }
}
