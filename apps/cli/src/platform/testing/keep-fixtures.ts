// Run once for each release. It uses Cordon as a team would, and keeps the files that later versions must open.
import fs from 'node:fs';
import path from 'node:path';
import { cordonVersion, runningEmbeddedUrl, withConnection } from '@cordon/store';
import { enter, OWNER } from './api.ts';
import { FIXTURES, KEPT_WORK } from './kept-work.ts';
import { eventually, Machine } from './machine.ts';
import { testSolversOn } from './trial.ts';

const folder = path.join(FIXTURES, cordonVersion);
const kept = (name: string): string => path.join(folder, name);
if (fs.existsSync(folder)) throw new Error(`${folder} exists, and a release's fixtures are never written again.`);
fs.mkdirSync(folder, { recursive: true });

await using machine = new Machine({ CORDON_OPEN_SIGNUP: 'true' });
const generate = 'generate --sensors 12 --mobiles 10 --length 150 --width 40 --radius 10 --k 2';
const scenario = await machine.run(generate.split(' '));
fs.writeFileSync(kept('scenario.json'), scenario);
await machine.run(['solve', kept('scenario.json'), '--certificate', '--out', kept('result.json')]);

const api = await enter(await machine.start(['serve'], testSolversOn(machine)).ready(), 'sign-up', OWNER);
// The examples that a first account gets would make the files twenty times as large.
await withConnection(runningEmbeddedUrl(machine.dataDir)!, (client) => client.query('DELETE FROM "Team"'));

async function make(mutation: string, input: object, field = 'id'): Promise<string> {
  const type = `${mutation[0].toUpperCase()}${mutation.slice(1)}Input`;
  const query = `mutation ($input: ${type}!) { made: ${mutation}(input: $input) { ${field} } }`;
  return (await api<{ made: Record<string, string> }>(query, { input })).made[field];
}

const teamId = await make('createTeam', { name: 'North fence' });
const scenarioId = await make('createScenario', { teamId, document: JSON.parse(String(scenario)), tags: ['kept'] });
await make('recordRun', { scenarioId, solver: 'from-elsewhere', barriers: [['s1'], ['s2']], solveMs: 1200 });
await make('reviseScenario', { id: scenarioId, baseVersion: 1, edit: { k: 3 } });
const forkId = await make('forkScenario', { scenarioId, version: 1, name: 'Zäune "Süd"' });
const solvers = [{ solver: 'exact' }, { solver: 'pgsa', params: { agents: 5, maxIterations: 5 } }];
const design = { teamId, name: 'Two solvers', scenarioIds: [scenarioId, forkId], solvers, repeats: 2 };
const experimentId = await make('startExperiment', { ...design, idempotencyKey: 'once' });
await make('startRun', { scenarioId, solver: 'throws' });
await api('mutation ($id: ID!) { cancelRun(id: $id) { id } }', {
  id: await make('startRun', { scenarioId, solver: 'gated' }),
});
await make('createShareLink', { experimentId });
await make('createInvitation', { teamId, role: 'VIEWER' }, 'url');
await make('createApiKey', { name: 'ci' }, 'key');

const readWork = async (): Promise<string> => JSON.stringify(await api(KEPT_WORK));
if (!(await eventually(async () => !/"(QUEUED|RUNNING)"/.test(await readWork())))) throw new Error('Runs did not end.');
fs.writeFileSync(kept('answers.jsonl'), `${await readWork()}\n`);
await machine.run(['backup', kept('backup.jsonl')]);
await machine.run(['export-team', teamId, kept('team.jsonl')]);
