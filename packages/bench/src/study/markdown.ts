export function table(header: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(share < 0.1 ? 2 : 0)}%`;
}

/** Two digits are all that a timing supports. */
export function ratio(value: number): string {
  return `${Number(value.toPrecision(2)).toLocaleString('en-US', { maximumFractionDigits: 10 })}×`;
}

/** Puts each block between its `<!-- study:NAME -->` and the next `<!-- /study -->`. */
export function fillBlocks(page: string, blocks: Readonly<Record<string, string>>): string {
  return Object.entries(blocks).reduce((text, [name, block]) => {
    const place = new RegExp(`(?<=<!-- study:${name} -->).*?(?=<!-- /study -->)`, 's');
    if (!place.test(text)) throw new Error(`The page has no place for the block "${name}".`);
    return text.replace(place, () => `\n\n${block}\n\n`);
  }, page);
}
