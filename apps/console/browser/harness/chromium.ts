import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const PROGRAMS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const ADVICE = 'Install Chromium, or set CORDON_CHROMIUM to the path of Chromium or Chrome.';

function findChromium(): string | undefined {
  const { CORDON_CHROMIUM: given, PATH = '' } = process.env;
  if (given && !existsSync(given)) throw new Error(`CORDON_CHROMIUM is ${given}, but there is no such file.`);
  const folders = PATH.split(path.delimiter);
  return given || PROGRAMS.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
}

/** Whether the browser tests can run. If not, it says so, or fails under CORDON_REQUIRE_BROWSER=1. */
export function hasBrowser(): boolean {
  if (findChromium()) return true;
  if (process.env.CORDON_REQUIRE_BROWSER === '1') throw new Error(`The browser tests are required. ${ADVICE}`);
  process.stderr.write(`\nThe console's browser tests were LEFT OUT, because no browser was found. ${ADVICE}\n\n`);
  return false;
}

export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(`No browser was found. ${ADVICE}`);
  // On a machine with no graphics card, emulating one is several times slower than drawing without.
  return chromium.launch({ executablePath, args: ['--disable-gpu'] });
}
