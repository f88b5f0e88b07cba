import type { Scenario } from '@cordon/core';

/** JSON with a line per setting, sensor and mobile, so that it is small, easy to read and kind to diffs. */
export function writeScenario({ sensors, mobiles, ...settings }: Scenario): string {
  const fields = Object.entries({ ...settings, sensors, mobiles })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${Array.isArray(value) ? writeList(value) : JSON.stringify(value)}`);
  return `{\n${fields.join(',\n')}\n}\n`;
}

function writeList(entries: readonly unknown[]): string {
  if (entries.length === 0) return '[]';
  return `[\n    ${entries.map((entry) => JSON.stringify(entry)).join(',\n    ')}\n  ]`;
}
