import { readFile } from 'node:fs/promises';
import type { Browser, Locator, Page } from 'playwright-core';

const PATIENCE_MS = 90_000;
export const DESKTOP = { width: 1280, height: 800 };

export interface Visitor {
  readonly page: Page;
  /** Browser errors, and requests to any other host, since the last call. */
  readonly takeFaults: () => string[];
}

/** One person at a browser of their own, with no cookies yet. */
export async function newVisitor(browser: Browser, baseURL: string): Promise<Visitor> {
  const context = await browser.newContext({ baseURL, viewport: DESKTOP, reducedMotion: 'reduce' });
  context.setDefaultTimeout(PATIENCE_MS);
  const page = await context.newPage();
  const faults: string[] = [];

  function noteForeign(address: string): void {
    const { protocol, host } = new URL(address);
    if (/^(http|ws)s?:$/.test(protocol) && host !== new URL(baseURL).host) faults.push(`A request went to ${address}`);
  }
  context.on('request', (request) => noteForeign(request.url()));
  page.on('websocket', (socket) => noteForeign(socket.url()));
  page.on('pageerror', (error) => faults.push(`${page.url()} threw ${error.stack ?? error.message}`));
  page.on('console', (message) => {
    if (message.type() === 'error') faults.push(`${page.url()} logged ${message.text()} (${message.location().url})`);
  });
  return { page, takeFaults: () => faults.splice(0) };
}

/** Clicks something that saves a file, and reads the file. */
export async function download(control: Locator): Promise<{ name: string; content: Buffer }> {
  const [saved] = await Promise.all([control.page().waitForEvent('download'), control.click()]);
  return { name: saved.suggestedFilename(), content: await readFile(await saved.path()) };
}
