import { deriveSeed } from '@cordon/core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Client } from '../testing/client.ts';
import { startPlatform } from '../testing/platform.ts';
import { ended, make, mutation, teamWithFence } from '../testing/steps.ts';

const SHORT = { agents: 4, maxIterations: 5 };

let platform, client, design;
beforeAll(async () => {
  platform = await startPlatform();
  client = await platform.addUser();
  const { teamId, scenarioId } = await teamWithFence(client);
  design = { teamId, name: 'Trial', scenarioIds: [scenarioId], solvers: [{ solver: 'exact' }], repeats: 3 };
});
afterAll(() => platform.stop());

test.for([
  [{ solvers: [{ solver: 'exact' }, { solver: 'pgsa', params: { agents: 'many' } }] }, 'solvers[1].params.agents'],
  [{ solvers: [{ solver: 'pgsa' }, { solver: 'pgsa', params: { agents: 50 } }] }, 'solvers[1]'],
  [{ scenarioIds: [] }, 'scenarioIds'],
  [{ repeats: 0 }, 'repeats'],
])('%j is refused at %s', async ([change, field]) => {
  expect(await client.refusal(mutation('startExperiment'), { input: { ...design, ...change } })).toMatchObject({
    code: 'BAD_USER_INPUT',
    field,
  });
});

test('an experiment is started once for its key, and cancelled whole', async () => {
  const [id, repeated] = await Promise.all(
    [1, 2].map(() => make(client, 'startExperiment', { ...design, idempotencyKey: 'once' })),
  );
  expect(repeated).toBe(id);
  expect(
    await client.ask(
      `mutation { cancelExperiment(id: "${id}") { progress { total cancelled } comparison { rows { cancelled best } } } }`,
    ),
  ).toEqual({
    progress: { total: 3, cancelled: 3 },
    comparison: { rows: [{ cancelled: 3, best: null }] },
  });
});

test('progress reaches another server, and versions and settings are never pooled', async () => {
  const [scenarioId] = design.scenarioIds;
  const { version } = await client.ask(`{ scenario(id: "${scenarioId}") { version { id } } }`);
  await make(client, 'reviseScenario', { id: scenarioId, baseVersion: 1, edit: { k: 2 } });
  const solvers = [SHORT, { ...SHORT, agents: 6 }].map((params) => ({ solver: 'pgsa', params }));
  const id = await make(client, 'startExperiment', { ...design, scenarioVersionIds: [version.id], solvers, seed: 5 });

  const elsewhere = new Client((await platform.addServer()).url, client.headers);
  const following = ended(elsewhere, 'experiment', id, 'progress { succeeded }');
  await platform.addWorker();
  expect(await following).toEqual({ progress: { succeeded: 12 } });

  const { runs, comparison } = await client.ask(`{ experiment(id: "${id}") {
    runs { nodes { repeat seed } }
    comparison {
      rows { scenario { version optimum } solver runs }
      scenarioTests { finding } overallTests { ties } friedman { scenarios } growth { axis } profile { share }
      timeToTarget { share } convergence(versionId: "${version.id}") { versionId }
    } } }`);
  expect(runs.nodes.map(({ seed }) => seed)).toEqual(runs.nodes.map(({ repeat }) => deriveSeed(5, repeat)));
  expect(comparison.rows.map(({ scenario, runs: count }) => [scenario.version, scenario.optimum, count])).toEqual([
    [2, 8, 3],
    [2, 8, 3],
    [1, 3, 3],
    [1, 3, 3],
  ]);
  expect(new Set(comparison.rows.map(({ solver }) => solver)).size).toBe(2);
  expect(Object.entries(comparison).filter(([, part]) => part === null || part.length === 0)).toEqual([]);

  const saved = await client.get(`/downloads/experiments/${id}.tex`);
  expect([saved.headers.get('content-disposition'), await saved.text()]).toEqual([
    expect.stringMatching(/^attachment; filename="?trial\.tex/),
    expect.stringContaining('\\toprule'),
  ]);
});
