// The entry of the process in which one line runs, so that no line warms or weighs on another.
import { linesIn } from './catalogue.ts';
import { peakMemoryMb } from './measure.ts';

const [file, id] = process.argv.slice(2);
const rows = await (await linesIn(file)).find((line) => line.id === id)?.run();
process.send?.({ rows, peakMb: peakMemoryMb() }, () => process.exit());
