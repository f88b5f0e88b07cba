import { randomUUID } from 'node:crypto';

/** JSON that crosses the event loop as text, because parsing or writing it there would hold up every other request. */
export class JsonText {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export interface Splicer {
  /** For `JSON.stringify`. It leaves a marker in place of each `JsonText`. */
  readonly replacer: (key: string, value: unknown) => unknown;
  /** Puts the texts where their markers are, and forgets them. */
  readonly splice: (outline: string) => string;
}

export function createSplicer(): Splicer {
  const marker = randomUUID();
  const texts: string[] = [];
  return {
    replacer(_key, value) {
      if (!(value instanceof JsonText)) return value;
      texts.push(value.text);
      return marker;
    },
    splice(outline) {
      if (texts.length === 0) return outline;
      const waiting = texts.splice(0).reverse();
      return outline.replaceAll(`"${marker}"`, () => waiting.pop() ?? 'null');
    },
  };
}

/** `JSON.stringify`, but each `JsonText` goes in as it stands. */
export function writeJson(value: unknown): string {
  if (value instanceof JsonText) return value.text;
  const { replacer, splice } = createSplicer();
  return splice(JSON.stringify(value, replacer));
}
