// A team's first hour, in Chromium against `cordon serve`. Each step builds on the one before.
import path from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { audit } from './harness/audit.ts';
import { hasBrowser, launchChromium } from './harness/chromium.ts';
import { startCordon } from './harness/cordon.ts';
import {
  arrivesAt,
  ask,
  button,
  field,
  fillAccount,
  goToSection,
  huesOnBelt,
  link,
  OWNER,
  sees,
} from './harness/steps.ts';
import { download, newVisitor } from './harness/visitor.ts';

const ESTUARY = path.resolve(import.meta.dirname, '../../../examples/field/estuary.csv');
const NAME = 'Estuary <b>& bay</b>';

describe.runIf(hasBrowser())('from the first account to a second user', () => {
  let cordon, browser, owner, guest, page;
  const addresses: Record<string, string> = {};
  const expectSound = async (shown = page) => expect(await audit(shown)).toEqual([]);
  const menuItem = (name) => page.getByRole('menuitem', { name });

  beforeAll(async () => {
    [cordon, browser] = await Promise.all([startCordon(), launchChromium()]);
    [owner, guest] = [await newVisitor(browser, cordon.url), await newVisitor(browser, cordon.url)];
    page = owner.page;
  });
  afterEach(() => expect([...owner.takeFaults(), ...guest.takeFaults()]).toEqual([]));
  afterAll(() => Promise.all([browser?.close(), cordon?.stop()]));

  test('the first account lands on examples and a finished comparison', async () => {
    await page.goto(cordon.setupLink);
    await fillAccount(page, OWNER);
    await field(page, 'Team name').fill('Coast');
    await expectSound();
    await button(page, 'Create account').click();
    await page.getByRole('table', { name: 'Standings' }).waitFor();
    expect(await page.getByRole('article').count()).toBe(3);
    await expectSound();
  });

  test('a table in degrees is imported, and corrected before it is saved', async () => {
    await link(page, 'Import a file').click();
    await arrivesAt(page, 'Import a file');
    await expectSound();
    await field(page, 'Drop your sensors here, or choose a file').setInputFiles(ESTUARY);
    await sees(page, 'does not say where the belt lies');
    expect(await field(page, 'From').getAttribute('aria-invalid')).toBe('true');
    expect(await field(page, 'Meaning of Battery').inputValue()).toBe('energy');
    expect(await button(page, 'Save the scenario').isDisabled()).toBe(true);

    await button(page, 'Fit the belt to the points').click();
    await page.getByText('Filters and more').click();
    const options = { From: '53.5712, 8.0961', To: '53.5836, 8.1334', Width: '500', 'Mobile radius': '80' };
    const rest = { 'Barriers (k)': '2', 'Least usable energy': '0.2', Name: NAME };
    for (const [label, text] of Object.entries({ ...options, ...rest })) await field(page, label).fill(text);
    await page.getByText('2 left out', { exact: true }).click();
    await sees(page, 'Row 27 (Buoy 26), Row 33 (Buoy 32)');
    await expectSound();
    await button(page, 'Save the scenario').click();
    await arrivesAt(page, NAME);
    await page.getByRole('img', { name: 'Chart: Energy trade-off' }).waitFor();
    addresses.scenario = page.url();
    await expectSound();
  });

  test('a run is started, drawn and downloaded in degrees', async () => {
    await button(page, 'Start a run').click();
    await button(page, 'Start').waitFor();
    await expectSound();
    await button(page, 'Start').click();
    await sees(page, '17 mobiles, proven least');
    await sees(page, 'The fleet leaves 3 targets unfilled.');
    await expect.poll(() => huesOnBelt(page), { timeout: 30_000 }).toBeGreaterThanOrEqual(2);
    addresses.run = page.url();
    await expectSound();

    await button(page, 'Download').click();
    expect(String((await download(menuItem('Work order'))).content)).toMatch(/Glider 1,.*53\.57528,8\.11831/);
    await button(page, 'Save the picture').click();
    expect(String((await download(menuItem('Save as SVG'))).content)).toMatch(/<svg [^]*Barrier 2/);
    await button(page, 'Save the picture').click();
    expect((await download(menuItem('Save as PNG'))).content.toString('latin1', 1, 4)).toBe('PNG');
  });

  test('an experiment is built, counted, run and compared', async () => {
    await goToSection(page, 'Experiments');
    await link(page, 'Solvers on the examples').waitFor();
    await expectSound();
    await link(page, 'New experiment').click();
    await field(page, `Select ${NAME}`).check();
    await field(page, 'Select North fence').check();
    await button(page, 'Remove gsa').click();
    await page.getByText(/parameters of pgsa/).click();
    await field(page, 'Max iterations').fill('20');
    await field(page, 'Decoder').selectOption({ label: 'paper' });
    await field(page, 'Repeats').fill('6');
    await field(page, 'Name').fill('Paper decoder');
    await sees(page, '24 runs');
    await expectSound();
    await button(page, 'Start the experiment').click();

    await page.getByRole('table', { name: 'Mobiles needed' }).waitFor();
    await sees(page, /^exact /);
    addresses.experiment = page.url();
    await expectSound();
    const charts = {
      'By scenario': 'Convergence',
      'Time and growth': 'Time to target',
      Significance: 'Critical difference',
    };
    for (const [tab, chart] of Object.entries(charts)) {
      await page.getByRole('tab', { name: tab }).click();
      await page
        .getByRole('img', { name: `Chart: ${chart}` })
        .locator('svg')
        .waitFor();
      await expectSound();
    }
    await page.reload();
    expect(String((await download(button(page, 'Save as SVG: Critical difference'))).content)).toContain(
      'exact (1.00)',
    );
  });

  test('its tables are exported, with the name as text', async () => {
    await button(page, 'Export').click();
    const csv = await download(menuItem('Table as CSV'));
    expect([csv.name, String(csv.content).trim().split('\n').length]).toEqual(['paper-decoder.csv', 5]);
    await button(page, 'Export').click();
    expect(String((await download(menuItem('Tables as LaTeX'))).content)).toMatch(/\\toprule[^]*\\& bay/);
  });

  test('runs are filtered by address, selected, compared and seen side by side', async () => {
    await link(page, 'See its runs').click();
    await field(page, 'Scenario').selectOption({ label: NAME });
    await sees(page, '2 groups');
    await page.waitForURL(/scenario=/);
    await page.reload();
    await sees(page, '2 groups');
    await field(page, 'Select all in sight').check();
    await expectSound();
    await link(page, 'Compare 2 selected').click();
    await sees(page, 'Of 12 runs');
    await page.getByRole('table', { name: 'Standings' }).waitFor();
    await expectSound();

    await page.goBack();
    await field(page, 'Select all in sight').check();
    await link(page, 'Side by side').click();
    await sees(page, /They have \d+ sensors? in common/);
    await sees(page, /\d+ mobiles, which is \d+ above the optimum/);
    await expectSound();
  });

  test('an invited viewer sees it all, and is offered no way to change it', async () => {
    await goToSection(page, 'Team');
    await button(page, 'Invite someone').click();
    await page.getByRole('dialog').getByLabel('Role').selectOption('VIEWER');
    await button(page, 'Make the link').click();
    await guest.page.goto(await page.getByRole('group', { name: 'Invitation link' }).innerText());
    await fillAccount(guest.page, { ...OWNER, name: 'Guest', email: 'guest@example.com' });
    await expectSound(guest.page);
    await button(guest.page, 'Create account and join').click();
    await arrivesAt(guest.page, 'Coast');

    const changes = /^(Start a run|Edit|Share|Rerun|Vary|Save the notes|Import a file|New experiment|Rename)/;
    const offered = (shown) => button(shown, changes).or(link(shown, changes)).count();
    const landmarks = { scenario: 'Leaderboard', run: '17 mobiles, proven least', experiment: 'Mobiles needed' };
    for (const [name, landmark] of Object.entries(landmarks)) {
      await Promise.all(
        [page, guest.page].map((shown) => shown.goto(addresses[name]).then(() => sees(shown, landmark))),
      );
      expect([name, (await offered(page)) > 0, await offered(guest.page)]).toEqual([name, true, 0]);
    }
    await guest.page.goto(`${addresses.scenario}&edit=true`);
    await sees(guest.page, 'Your role does not allow this');
    const id = new URL(addresses.scenario).searchParams.get('id');
    await expect(ask(guest.page, `mutation { archiveScenario(id: "${id}") { id } }`)).rejects.toThrow('FORBIDDEN');
  });
});
