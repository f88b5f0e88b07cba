// The entry of a process that solves once, and prints the time.
import { longBelt } from './belts.ts';
import { timeSolve } from './solving.ts';

console.log((await timeSolve(longBelt(Number(process.argv[2])))).ms.toString());
