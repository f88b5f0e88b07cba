import { writeScenario } from '@cordon/formats';
import type { Command } from 'commander';
import { addInputOptions, type InputFlags, loadScenario } from '../input/index.ts';
import { examples } from '../terminal/help.ts';

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description('print the scenario that a file was understood as')
    .argument('<file>', 'a table (CSV, TSV, text, xlsx), a map (GeoJSON, KML, GPX) or a scenario');
  addInputOptions(command)
    .addHelpText(
      'after',
      examples(
        'cordon convert sensors.csv --length 400 --width 50 --radius 10 --k 2 > belt.json',
        'cordon convert stations.kml --from 36,-103 --to 36,-102 --width 8000 --radius 2000',
      ),
    )
    .action(
      async (file: string, flags: InputFlags) =>
        void process.stdout.write(writeScenario(await loadScenario(file, flags))),
    );
}
