import { createParser, debounce, useQueryState } from 'nuqs';
import { useState } from 'react';
import { clamp, type View } from './camera.ts';

/** `x,y,span`, rounded to well under a pixel. */
export const viewParser = createParser<View>({
  parse(text) {
    const [x, y, span] = text.split(',').map(Number);
    return [x, y, span].every(Number.isFinite) && span > 0 ? { x, y, span } : null;
  },
  serialize({ x, y, span }) {
    const decimals = clamp(Math.ceil(4 - Math.log10(span)), 0, 20);
    return [x, y, span].map((metres) => Number(metres.toFixed(decimals))).join(',');
  },
  eq: (a, b) => a.x === b.x && a.y === b.y && a.span === b.span,
});

/** The view that the user chose, if any. Under a key it lives in the address, and belts with one key move together. */
export function useView(addressKey: string | undefined): [View | null, (view: View | null) => void] {
  const own = useState<View | null>(null);
  const [kept, keep] = useQueryState(addressKey ?? 'view', viewParser.withOptions({ limitUrlUpdates: debounce(300) }));
  return addressKey ? [kept, (view) => void keep(view)] : own;
}
