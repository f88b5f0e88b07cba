import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from 'playwright-core';
import { DESKTOP } from './visitor.ts';

const PHONE = { width: 375, height: 740 };

async function seriousFindings(axe: AxeBuilder, theme: string): Promise<string[]> {
  const { violations } = await axe.analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id} (${theme}): ${html}`));
}

async function wear(page: Page, theme: 'light' | 'dark'): Promise<void> {
  await page.emulateMedia({ colorScheme: theme });
  await page.locator(`html[data-theme=${theme}]`).waitFor({ state: 'attached' });
}

/** Charts and the belt take a few frames to follow their container, so only an overflow that lasts is one. */
async function overflowsOnPhone(page: Page): Promise<boolean> {
  await page.setViewportSize(PHONE);
  const overflows = await page.evaluate(async () => {
    for (let frame = 0; frame < 120; frame++) {
      await new Promise(requestAnimationFrame);
      if (frame >= 3 && document.documentElement.scrollWidth <= innerWidth) return false;
    }
    return true;
  });
  await page.setViewportSize(DESKTOP);
  return overflows;
}

/** What is wrong with the page as it stands: serious axe findings in either theme, and overflow at phone width. */
export async function audit(page: Page): Promise<string[]> {
  await page.locator('h1').waitFor();
  await page.waitForFunction(() => !document.querySelector('[role=status][aria-label=Loading]'));
  // The console has no frames, and this mode spares axe a second page for each analysis.
  const axe = (): AxeBuilder => new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).setLegacyMode();

  const findings = await seriousFindings(axe(), 'light');
  await wear(page, 'dark');
  // A theme changes colours and nothing else.
  findings.push(...(await seriousFindings(axe().withRules(['color-contrast', 'link-in-text-block']), 'dark')));
  await wear(page, 'light');
  if (await overflowsOnPhone(page)) findings.push('The page is wider than a phone.');
  return findings.map((finding) => `${page.url()}: ${finding}`);
}
