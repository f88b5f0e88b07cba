import { InputError, quote } from '@cordon/core';
import { checkFileSize, type UserFile } from '../user-file.ts';
import { decodeStrictly } from './unicode.ts';

/** Reads JSON in UTF-8 or UTF-16. A fault is named by line and column. */
export function readJson({ name, bytes }: UserFile): unknown {
  checkFileSize(name, bytes.length);
  const text = decodeStrictly(bytes);
  if (text === undefined) throw new InputError(`${name} is not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  return parseJson(name, text);
}

export function parseJson(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const { offset, expected } = findFault(text);
    const found = /^(?:[\w.+-]+|[^])/u.exec(text.slice(offset, offset + 20))?.[0];
    const cause = found === undefined ? 'the file ends' : `found ${quote(found)}`;
    throw new InputError(`${name} is not valid JSON. At ${placeOf(text, offset)}: expected ${expected}, but ${cause}.`);
  }
}

function placeOf(text: string, offset: number): string {
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  while (lineEnd.test(text) && lineEnd.lastIndex <= offset) [line, lineStart] = [line + 1, lineEnd.lastIndex];
  return `line ${line}, column ${offset - lineStart + 1}`;
}

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const STRING_PART = /[ !#-[\]-\uffff]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;

/** Walks text that `JSON.parse` refused to its first fault, since the engine's own message often has no position. */
function findFault(text: string): { offset: number; expected: string } {
  let offset = 0;
  const match = (pattern: RegExp): boolean => {
    pattern.lastIndex = offset;
    if (!pattern.test(text)) return false;
    offset = pattern.lastIndex;
    return true;
  };
  const take = (character: string): boolean => match(SPACE) && text[offset] === character && ++offset > 0;
  const finishString = (): boolean => {
    while (match(STRING_PART));
    return text[offset] === '"' && take('"');
  };

  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}') {
      if (!take('"')) return { offset, expected: 'a name in double quotes' };
      if (!finishString()) return { offset, expected: 'a closing quote' };
      if (!take(':')) return { offset, expected: 'a colon' };
    }
    const closer = take('{') ? '}' : take('[') ? ']' : undefined;
    if (closer) {
      if (!take(closer)) {
        closers.push(closer);
        continue;
      }
    } else if (take('"')) {
      if (!finishString()) return { offset, expected: 'a closing quote' };
    } else if (!match(LITERAL)) {
      return { offset, expected: 'a value (a finite number, text in double quotes, a list or an object)' };
    }
    while (closers.length > 0 && take(closers[closers.length - 1])) closers.pop();
    match(SPACE);
    if (closers.length === 0) return { offset, expected: 'the end of the file' };
    if (!take(',')) return { offset, expected: `a comma or ${closers.at(-1)}` };
  }
}
