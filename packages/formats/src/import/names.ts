import { countOf, quote } from '@cordon/core';
import type { Remarks } from './report.ts';
import { listOf } from './wording.ts';

/** The second `A` becomes `A (2)`, and the seventh sensor `s7` if it has no name. No name that is in use is taken. */
export function makeNamesUnique(named: readonly { id: string }[], noun: 'sensor' | 'mobile', remarks: Remarks): void {
  const taken = new Set<string>();
  const waiting: number[] = [];
  for (const [index, { id }] of named.entries()) if (!id || taken.size === taken.add(id).size) waiting.push(index);

  const lastNumber = new Map<string, number>();
  let example: string | undefined;
  for (const index of waiting) {
    const item = named[index];
    const stem = item.id || `${noun[0]}${index + 1}`;
    let [id, number] = [stem, lastNumber.get(stem) ?? 1];
    while (taken.has(id)) id = `${stem} (${++number})`;
    taken.add(id);
    if (item.id) {
      lastNumber.set(stem, number);
      example ??= id;
    }
    item.id = id;
  }
  if (example === undefined) return;
  const repeated = [...lastNumber.keys()];
  remarks.warnings.push(
    `${countOf(repeated.length, `${noun} name is`, `${noun} names are`)} repeated (${listOf(repeated)}), and made unique, as in ${quote(example)}.`,
  );
}
