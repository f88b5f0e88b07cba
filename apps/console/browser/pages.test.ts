// The pages and states that the journey does not pass through.
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { audit } from './harness/audit.ts';
import { hasBrowser, launchChromium } from './harness/chromium.ts';
import { startCordon } from './harness/cordon.ts';
import { arrivesAt, ask, button, field, link, OWNER, sees } from './harness/steps.ts';
import { newVisitor } from './harness/visitor.ts';

describe.runIf(hasBrowser())('the console', () => {
  let cordon, browser, owner, stranger, page, team, scenario;
  const expectSound = async (shown = page) => expect(await audit(shown)).toEqual([]);
  const make = async (name, input, wanted = 'id') => {
    const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
    return (await ask(page, `mutation ($input: ${type}!) { ${name}(input: $input) { ${wanted} } }`, { input }))[wanted];
  };
  const generate = (options) =>
    make('generateScenario', { teamId: team, options: { length: 500, width: 100, radius: 10, k: 2, ...options } });
  const latestDocument = async () =>
    (await ask(page, `{ scenario(id: "${scenario}") { version { document } } }`)).version.document;

  beforeAll(async () => {
    [cordon, browser] = await Promise.all([startCordon(), launchChromium()]);
    [owner, stranger] = [await newVisitor(browser, cordon.url), await newVisitor(browser, cordon.url)];
    page = owner.page;
    const token = new URL(cordon.setupLink).searchParams.get('token');
    await page.request.post('/api/auth/sign-up/email', { data: { ...OWNER, token } });
    team = await make('createTeam', { name: 'Empty' });
    await page.context().clearCookies();
  });
  afterEach(() => expect([...owner.takeFaults(), ...stranger.takeFaults()]).toEqual([]));
  afterAll(() => Promise.all([browser?.close(), cordon?.stop()]));

  test('signs in by keyboard, and returns to the address that was asked for', async () => {
    await page.goto(`/runs?team=${team}`);
    await field(page, 'Email').fill(OWNER.email);
    await expectSound();
    await field(page, 'Email').press('Tab');
    await page.keyboard.type(`${OWNER.password}\n`);
    await sees(page, 'No runs yet');
  });

  test.for([
    ['/?', 'No scenarios yet'],
    ['/scenarios?', 'No scenarios yet'],
    ['/experiments?', 'No experiments yet'],
    ['/team?', OWNER.email],
    ['/team?tab=links&', 'Read-only links'],
    ['/team?tab=keys&', 'API keys'],
    ['/team?tab=workers&', 'rsmn-ilp'],
    ['/account?', 'Password'],
    ['/new-team?', 'Name'],
    ['/sign-up?', 'invitation'],
  ])('%s is sound, and says %s', async ([address, text]) => {
    await page.goto(`${address}team=${team}`);
    await sees(page, text);
    await expectSound();
  });

  test('generates a scenario with a live preview, and refuses a figure at its field', async () => {
    await page.goto(`/scenarios/generate?team=${team}`);
    await field(page, 'Barriers (k)').fill('10001');
    await page.getByRole('alert').getByText('10,000').waitFor();
    expect(await field(page, 'Barriers (k)').getAttribute('aria-invalid')).toBe('true');
    await field(page, 'Barriers (k)').fill('2');
    await field(page, 'Sensors').fill('40');
    await sees(page, '500 m × 100 m · 40 sensors');
    await expectSound();
    await button(page, 'Save the scenario').click();
    await arrivesAt(page, 'uniform-n40-k2-seed1');
    scenario = new URL(page.url()).searchParams.get('id');
  });

  test("adds, moves and removes sensors, and keeps them over a teammate's version", async () => {
    await link(page, 'Edit').click();
    await page.getByRole('radio', { name: 'Add' }).click();
    await page.getByRole('application').click();
    await field(page, 'Along').fill('123');
    await button(page, 'Done').click();
    await field(page, 'Find by id').fill('s1');
    await button(page, 'Find').click();
    await button(page, 'Remove it').click();
    await field(page, 'Find by id').fill('s2');
    await button(page, 'Find').click();
    await field(page, 'Across').fill('7');
    await expectSound();

    await make('reviseScenario', { id: scenario, baseVersion: 1, edit: { k: 3 } });
    await button(page, 'Save as version 2').click();
    await sees(page, 'Someone saved version 2 meanwhile');
    await button(page, 'Save as version 3').click();
    await sees(page, 'Add 1 sensor; Move 1 sensor; Remove 1 sensor');
    const { k, sensors } = await latestDocument();
    expect([k, sensors.length, sensors[0], sensors.at(-1)]).toMatchObject([
      3,
      40,
      { id: 's2', y: 7 },
      { id: 'new-1', x: 123 },
    ]);
  });

  test('follows a run live, cancels it, and says why another was declined', async () => {
    const params = { maxIterations: 100_000, minIterations: 100_000, agents: 200 };
    await page.goto(`/run?id=${await make('startRun', { scenarioId: scenario, solver: 'pgsa', params })}`);
    await sees(page, /The best plan so far needs \d+ mobiles/);
    await sees(page, /Proven optimum: \d+/);
    await button(page, 'Cancel the run').click();
    await sees(page, 'This run was cancelled');

    const large = await generate({ sensors: 100_000, length: 100_000, width: 1000 });
    await page.goto(`/run?id=${await make('startRun', { scenarioId: large, solver: 'rsmn-ilp' })}`);
    await sees(page, 'The solver declined this scenario');
    await sees(page, '100,000 sensors');
    await button(page, 'Zoom in').click();
    await page.waitForURL(/view=/);
    await expectSound();
  });

  test('opens read-only links without an account, until they are revoked', async () => {
    const solvers = [{ solver: 'exact' }, { solver: 'greedy' }];
    const scenarioIds = [await generate({ sensors: 30 }), await generate({ sensors: 60 })];
    const experimentId = await make('startExperiment', { teamId: team, name: 'Two', scenarioIds, solvers, repeats: 2 });
    await page.goto(`/experiment?id=${experimentId}&tab=time`);
    await page.getByRole('img', { name: 'Chart: Growth with n' }).waitFor();
    await button(page, 'Share').click();
    await button(page, 'Make the link').click();
    await stranger.page.goto(`${await page.getByRole('group', { name: 'Read-only link' }).innerText()}&tab=scenario`);
    await stranger.page.getByRole('img', { name: 'Chart: Convergence' }).waitFor();
    await expectSound(stranger.page);

    await stranger.page.goto(await make('createShareLink', { scenarioId: scenarioIds[0] }, 'url'));
    await sees(stranger.page, /The best plan: \d+ mobiles, proven least/);
    await expectSound(stranger.page);
    const [{ id }] = (await ask(page, `{ team(id: "${team}") { shareLinks { nodes { id } } } }`)).shareLinks.nodes;
    await ask(page, `mutation { revokeShareLink(id: "${id}") }`);
    await stranger.page.reload();
    await arrivesAt(stranger.page, 'This link opens nothing');
  });

  test('shows the query behind a view, which works as it stands', async () => {
    await page.goto(`/runs?team=${team}&solver=greedy`);
    await button(page, 'Show GraphQL query').click();
    const [query, variables] = await Promise.all(
      ['Query', 'Variables'].map((name) => page.getByRole('group', { name, exact: true }).innerText()),
    );
    expect((await ask(page, query, JSON.parse(variables))).runGroups.totalCount).toBe(2);
  });

  test('has an explorer that works with nothing from other hosts', async () => {
    await page.goto('/explorer');
    await page.getByRole('tab', { name: 'Teams' }).waitFor();
    await sees(page, 'viewer');
    await page.getByRole('button', { name: /Execute query/ }).click();
    await page.getByRole('menuitem', { name: 'Solvers' }).click();
    await sees(page, 'paramsSchema"');
  });

  test('says that it is reconnecting, and catches up afterwards', async () => {
    await page.goto(`/runs?team=${team}&solver=random`);
    await sees(page, 'No run matches');
    await cordon.interrupt(() => sees(page, 'Reconnecting.'));
    await make('startRun', { scenarioId: scenario, solver: 'random' });
    await page.getByRole('table', { name: 'Runs' }).getByText('Succeeded').waitFor();
    expect(owner.takeFaults().filter((fault) => !/WebSocket|ERR_CONNECTION/.test(fault))).toEqual([]);
  });
});
