// Loaded ahead of a command, to print the peak memory of its process as a last line.
import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { peakMemoryMb } from '../../harness/measure.ts';

if (isMainThread) process.once('exit', () => writeSync(1, `\n${peakMemoryMb()}`));
