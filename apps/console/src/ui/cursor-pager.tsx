import { parseAsArrayOf, parseAsString } from 'nuqs';
import type { ReactNode } from 'react';
import { countOf, formatNumber } from '@/text/numbers.ts';
import { Pager } from './pager.tsx';

/** The cursor of each page so far, since the API pages only forwards. */
export const cursorsParser = parseAsArrayOf(parseAsString).withDefault([]);

export interface ListPage<Node> {
  readonly totalCount: number;
  readonly nodes: readonly Node[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

interface Props {
  readonly noun: string;
  readonly page: ListPage<unknown>;
  readonly pageSize: number;
  readonly cursors: readonly string[];
  readonly onChange: (cursors: string[]) => void;
}

export function CursorPager({ noun, page, pageSize, cursors, onChange }: Props): ReactNode {
  const { totalCount, nodes, pageInfo } = page;
  const start = cursors.length * pageSize;
  const range = totalCount > pageSize ? `${formatNumber(start + 1)}–${formatNumber(start + nodes.length)} of ` : '';
  // The last page stays in sight while the next loads, and its cursor must not be taken twice.
  const next = pageInfo.hasNextPage && pageInfo.endCursor !== cursors.at(-1) && pageInfo.endCursor;
  return (
    <Pager
      summary={range + countOf(totalCount, noun)}
      onPrevious={cursors.length > 0 ? () => onChange(cursors.slice(0, -1)) : undefined}
      onNext={next ? () => onChange([...cursors, next]) : undefined}
    />
  );
}
