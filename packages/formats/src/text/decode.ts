import { quote } from '@cordon/core';
import { ImportError } from '../import/issue.ts';
import type { Remarks } from '../import/report.ts';
import type { UserFile } from '../user-file.ts';
import { decodeStrictly, markedEncoding } from './unicode.ts';

const SAMPLE_BYTES = 64_000;
const HINT = 'Save it as UTF-8, or name its code page, as in --encoding windows-1252.';
const LATIN_CODE_PAGE = /125[02478]|8859-(?:[3-4]|9|1[03-6])$/;

/** A byte-order mark decides; then `chosen`; then valid UTF-8; then the file's own declaration; then a stated guess. */
export async function decodeText(
  { name, bytes }: UserFile,
  chosen: string | undefined,
  remarks: Remarks,
): Promise<string> {
  const known = markedEncoding(bytes) ?? chosen;
  const unicode = known ? undefined : decodeStrictly(bytes);
  if (unicode !== undefined) return unicode;

  const stated = known ?? declaredEncoding(bytes);
  if (stated) {
    const text = decodeStrictly(bytes, stated);
    if (text !== undefined) return text;
    const message = `${name} cannot be read in the encoding ${quote(stated)}.`;
    throw new ImportError({ message, hint: HINT, option: 'encoding' });
  }
  const start = bytes.findIndex((byte) => byte > 0x7f);
  const sample = bytes.subarray(Math.max(0, start - 100), start + SAMPLE_BYTES);
  refuseMixture(name, bytes, sample);
  for (const encoding of await likelyEncodings(sample)) {
    const text = decodeStrictly(bytes, encoding);
    if (text === undefined) continue;
    const word = /[^\s,;"<>]{0,20}\P{ASCII}[^\s,;"<>]{0,20}/u.exec(
      text.slice(Math.max(0, start - 20), start + 40),
    )?.[0];
    remarks.warnings.push(
      `${name} is not Unicode. It was read as ${encoding}, which gives ${quote(word ?? '')}. If that is wrong, name the code page with --encoding.`,
    );
    return text;
  }
  throw new ImportError({ message: `${name} is in an unknown encoding.`, hint: HINT, option: 'encoding' });
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  return label && !/^utf/i.test(label) ? label : undefined;
}

/** UTF-8 with a few bytes from elsewhere would be garbled by any one code page. */
function refuseMixture(name: string, bytes: Uint8Array, sample: Uint8Array): void {
  const foreign = new TextDecoder().decode(sample).match(/\P{ASCII}/gu) ?? [];
  if (foreign.filter((character) => character === '\uFFFD').length * 3 > foreign.length) return;
  const text = new TextDecoder().decode(bytes);
  const fault = text.indexOf('\uFFFD');
  let row = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < fault; at = text.indexOf('\n', at + 1)) row++;
  const message = `${name}, line ${row}: a character is not UTF-8, as the rest of the file is. Type it again.`;
  throw new ImportError({
    message,
    hint: 'If the whole file is in a code page, name it with --encoding.',
    option: 'encoding',
    row,
  });
}

async function likelyEncodings(sample: Uint8Array): Promise<string[]> {
  const high = sample.filter((byte) => byte > 0x7f).length;
  const inRuns = sample.filter((byte, index) => byte > 0x7f && sample[index + 1] > 0x7f).length;
  const { analyse } = await import('chardet');
  // Figures and separators say nothing of the language. Accents stand alone, and other scripts come in runs.
  const words = sample.map((byte) => (byte < 0x40 ? 0x20 : byte));
  const latin = inRuns * 3 < high;
  if (latin && high < 50) return ['windows-1252'];
  const guesses = analyse(words).map((match) =>
    match.name
      .toLowerCase()
      .replace(/^iso-8859-1$/, 'windows-1252')
      .replace(/^iso-8859-2$/, 'windows-1250'),
  );
  return [...guesses.filter((name) => !name.startsWith('utf') && latin === LATIN_CODE_PAGE.test(name)), 'windows-1252'];
}
