import type { Belt, Point } from '@cordon/core';

export const PAGE = { width: 1200, left: 84, right: 1164, top: 92 } as const;
const HEIGHT = { least: 220, most: 640 };

/** The part of the belt's plane that the map shows, and where on the page. */
export interface View {
  readonly bottom: number;
  /** Pixels a metre. They differ only for a belt too slender to see, which is drawn widened. */
  readonly scaleX: number;
  readonly scaleY: number;
  readonly toPage: (point: Point) => Point;
  readonly toBelt: (pixel: Point) => Point;
}

/** Shows the belt with a margin, and those of `others` that are near enough not to dwarf it. */
export function viewOf({ length, width }: Belt, margin: number, others: readonly Point[]): View {
  const reach = Math.max(length, width) / 3;
  const box = { left: 0, right: length, low: 0, high: width };
  for (const { x, y } of others) {
    if (x < -reach || x > length + reach || y < -reach || y > width + reach) continue;
    [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
    [box.low, box.high] = [Math.min(box.low, y), Math.max(box.high, y)];
  }
  const padding = 2 * Math.min(margin, reach / 2);
  const [spanX, spanY] = [box.right - box.left + padding, box.high - box.low + padding];
  const scaleX = Math.min((PAGE.right - PAGE.left - 56) / spanX, (HEIGHT.most - 56) / spanY);
  const scaleY = spanY * scaleX >= 48 ? scaleX : scaleX * Math.round((HEIGHT.least - 56) / (spanY * scaleX));
  const height = Math.ceil(Math.max(HEIGHT.least, spanY * scaleY + 56));

  const middle = { x: (box.left + box.right) / 2, y: (box.low + box.high) / 2 };
  const centre = { x: (PAGE.left + PAGE.right) / 2, y: PAGE.top + height / 2 };
  return {
    bottom: PAGE.top + height,
    scaleX,
    scaleY,
    toPage: ({ x, y }) => ({ x: centre.x + (x - middle.x) * scaleX, y: centre.y - (y - middle.y) * scaleY }),
    toBelt: ({ x, y }) => ({ x: middle.x + (x - centre.x) / scaleX, y: middle.y - (y - centre.y) / scaleY }),
  };
}

/** Keeps the first item in each square of `cell` pixels, so that a million sensors make a file that opens. */
export function thin<Item>(items: readonly Item[], pixelOf: (item: Item) => Point, cell: number): readonly Item[] {
  if (items.length <= 2000) return items;
  const taken = new Set<number>();
  return items.filter((item) => {
    const { x, y } = pixelOf(item);
    return taken.size < taken.add(Math.round(x / cell) * 4096 + Math.round(y / cell)).size;
  });
}
