import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import loadWabt from 'wabt';

test('the committed WebAssembly is what kernels.wat compiles to', async () => {
  const source = readFileSync(new URL('kernels.wat', import.meta.url), 'utf8');
  const { buffer } = (await loadWabt()).parseWat('kernels.wat', source).toBinary({});
  const lines = Buffer.from(buffer)
    .toString('base64')
    .match(/.{1,100}/g)!;
  const module = [
    '/** Compiled from kernels.wat, which says how to rebuild it. */',
    'export const KERNELS_BASE64: string =',
    `${lines.map((line) => `  '${line}'`).join(' +\n')};\n`,
  ];
  await expect(module.join('\n')).toMatchFileSnapshot('kernels.generated.ts');
});
