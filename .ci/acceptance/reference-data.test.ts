import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { launchChromium } from '../../apps/console/browser/harness/chromium.ts';
import { startCordon } from '../../apps/console/browser/harness/cordon.ts';
import { huesOnBelt, OWNER, sees } from '../../apps/console/browser/harness/steps.ts';
import { newVisitor } from '../../apps/console/browser/harness/visitor.ts';
import { LAUNCHER, run } from './newcomer.ts';
import { fieldCases, instances, REFERENCE_DATA } from './reference-data.ts';
import { readRun, solveThrough } from './serving.ts';

const cordon = async (...args) => JSON.parse(await run(REFERENCE_DATA, 'node', LAUNCHER, ...args, '--json'));

test('every case is found', () => {
  expect([instances.length, fieldCases.length]).toEqual([24, 4]);
});

test.for(instances)('$file has the optimum $optimum', async ({ file, optimum }) => {
  expect(await cordon('solve', file)).toMatchObject({ status: 'optimal', mobileCount: optimum, lowerBound: optimum });
});

test.for(fieldCases)('$file costs $costCurve', async ({ file, flags, usableSensors, costCurve }) => {
  for (const [index, mobileCount] of costCurve.entries()) {
    expect(await cordon('solve', file, ...flags, '--k', `${index + 1}`)).toMatchObject({ usableSensors, mobileCount });
  }
  expect(await cordon('assess', file, ...flags, '--k', '1', '--up-to', `${costCurve.length}`)).toMatchObject({
    costCurve,
  });
});

test('an instance goes in through GraphQL, is solved by the worker, survives a restart and is drawn', async () => {
  const { file, optimum } = instances.find((instance) => instance.file.endsWith('n50-k2.json'));
  const document = JSON.parse(readFileSync(path.join(REFERENCE_DATA, file), 'utf8'));
  await using parts = new AsyncDisposableStack();
  const served = parts.adopt(await startCordon(), (it) => it.stop());
  const browser = parts.adopt(await launchChromium(), (it) => it.close());
  const { page, takeFaults } = await newVisitor(browser, served.url);
  const token = new URL(served.setupLink).searchParams.get('token');
  await page.request.post('/api/auth/sign-up/email', { data: { ...OWNER, token } });
  const api = async (query, variables) =>
    (await (await page.request.post('/graphql', { data: { query, variables } })).json()).data;

  const id = await solveThrough(api, document, 'exact');
  const solved = await readRun(api, id);
  expect(solved).toMatchObject({ state: 'SUCCEEDED', mobileCount: optimum, lowerBound: optimum });
  await served.interrupt(async () => {});
  expect(await readRun(api, id)).toEqual(solved);

  await page.goto(`/run?id=${id}`);
  await sees(page, `${optimum} mobiles, proven least`);
  await expect.poll(() => huesOnBelt(page), { timeout: 30_000 }).toBeGreaterThanOrEqual(document.k);
  expect(takeFaults()).toEqual([]);
});
