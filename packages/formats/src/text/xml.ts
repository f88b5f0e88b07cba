import { InputError } from '@cordon/core';
import { SaxesParser } from 'saxes';
import { checkLimit } from '../user-file.ts';

export type XmlAttributes = Record<string, string | undefined>;

/** Element names come without their namespace prefix. `parents` runs from the root inward. */
export interface XmlVisitor {
  readonly open?: (element: string, attributes: XmlAttributes, parents: readonly string[]) => void;
  /** `text` is what stands after the element's last child, so all the text of a leaf. */
  readonly close?: (element: string, text: string, parents: readonly string[]) => void;
}

/** Streams through a document without building its tree. No entity is ever expanded or fetched. */
export function walkXml(name: string, xml: string, { open, close }: XmlVisitor): void {
  const parser = new SaxesParser();
  parser.ENTITIES.nbsp = ' ';
  const parents: string[] = [];
  let text = '';
  parser.on('doctype', (doctype) => {
    if (!doctype.includes('<!ENTITY')) return;
    throw new InputError(
      `${name} declares XML entities, and the limit is none. Remove its DOCTYPE, and write their text out.`,
      'LIMIT_EXCEEDED',
    );
  });
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100);
    throw new InputError(
      `${name} is not valid XML. At line ${parser.line}, column ${parser.column}: ${cause}. Mend it there (a bare & is written &amp;), or export it again.`,
    );
  });
  parser.on('opentag', (tag) => {
    const element = tag.name.slice(tag.name.indexOf(':') + 1);
    open?.(element, tag.attributes, parents);
    checkLimit(name, 'depth', parents.push(element));
    text = '';
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', () => {
    const element = parents.pop() as string;
    close?.(element, text, parents);
    text = '';
  });
  parser.write(xml.trimStart()).close();
}
