import { LocateFixed } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { Point, ResultDocument, ScenarioDocument } from '@/api/documents.ts';
import { formatMetres, formatNumber, NO_VALUE } from '@/text/numbers.ts';
import { barrierColour } from '@/theme/palette.ts';
import { Badge } from '@/ui/badge.tsx';
import { IconButton } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import type { Column } from '@/ui/data-table.tsx';
import { LongTable } from '@/ui/long-table.tsx';
import { type BarrierRow, barrierRows, type TargetRow, targetRows } from './plan-rows.ts';

function BarrierName({ index }: { readonly index: number }): ReactNode {
  return (
    <span className="inline-flex items-center gap-2 tabular-nums">
      <span className="h-1 w-4 rounded-full" style={{ background: barrierColour(index) }} />
      {index + 1}
    </span>
  );
}

function figure<Row>(header: string, of: (row: Row) => number | undefined, format = formatNumber): Column<Row> {
  return { id: header.toLowerCase(), header, numeric: true, sortBy: of, cell: (row) => format(of(row)) };
}

const BARRIER_COLUMNS: Column<BarrierRow>[] = [
  {
    id: 'barrier',
    header: 'Barrier',
    sortBy: ({ index }) => index,
    cell: ({ index }) => <BarrierName index={index} />,
  },
  figure('Sensors', ({ sensors }) => sensors),
  figure('Mobiles', ({ mobiles }) => mobiles),
];
const TRAVEL_COLUMN = figure<BarrierRow>('Travel', ({ distance }) => distance, formatMetres);
const UNFILLED_COLUMN = figure<BarrierRow>('Unfilled', ({ unfilled }) => unfilled);

export function BarriersCard({ result }: { readonly result: ResultDocument }): ReactNode {
  const rows = useMemo(() => barrierRows(result), [result]);
  const { relocation } = result;
  return (
    <Card flush title="Barriers" description="No two share a sensor.">
      <LongTable
        label="Barriers"
        noun="barrier"
        columns={[
          ...BARRIER_COLUMNS,
          ...(relocation?.unfilled ? [UNFILLED_COLUMN] : []),
          ...(relocation ? [TRAVEL_COLUMN] : []),
        ]}
        rows={rows}
        rowId={({ index }) => String(index)}
      />
    </Card>
  );
}

const position = (point?: Point): string =>
  point ? `${formatNumber(point.x, 1)} / ${formatNumber(point.y, 1)}` : NO_VALUE;

const BARRIER: Column<TargetRow> = {
  id: 'barrier',
  header: 'Barrier',
  sortBy: ({ barrier }) => barrier,
  cell: ({ barrier }) => <BarrierName index={barrier} />,
};
const MOVE_COLUMNS: Column<TargetRow>[] = [
  {
    id: 'mobile',
    header: 'Mobile',
    sortBy: ({ mobile }) => mobile?.id,
    cell: ({ mobile }) => mobile?.id ?? <Badge tone="warn">Unfilled</Badge>,
    className: 'max-w-48 truncate',
  },
  BARRIER,
  { id: 'from', header: 'From', numeric: true, cell: ({ mobile }) => position(mobile) },
  { id: 'to', header: 'To', numeric: true, sortBy: ({ to }) => to.x, cell: ({ to }) => position(to) },
  figure('Distance', ({ distance }) => distance, formatMetres),
];
const TARGET_COLUMNS: Column<TargetRow>[] = [
  BARRIER,
  { id: 'to', header: 'Position', numeric: true, sortBy: ({ to }) => to.x, cell: ({ to }) => position(to) },
];

interface MovesProps {
  readonly scenario: ScenarioDocument;
  readonly result: ResultDocument;
  readonly onLocate: (row: TargetRow) => void;
}

/** Which mobile goes where; with no fleet, only where. */
export function MovesCard({ scenario, result, onLocate }: MovesProps): ReactNode {
  const rows = useMemo(() => targetRows(result, scenario.mobiles), [result, scenario]);
  if (rows.length === 0) return null;
  const [title, noun, columns] = result.relocation
    ? ['Moves', 'move', MOVE_COLUMNS]
    : ['Where mobiles must stand', 'target', TARGET_COLUMNS];
  const locate: Column<TargetRow> = {
    id: 'locate',
    header: 'Show on the belt',
    hideHeader: true,
    className: 'w-0',
    cell: (row) => <IconButton small icon={LocateFixed} label="Show on the belt" onClick={() => onLocate(row)} />,
  };
  const own = scenario.frame?.kind === 'geographic' ? 'latitude and longitude' : "your file's coordinates";
  return (
    <Card
      flush
      title={title}
      description={`In metres along / across the belt.${scenario.frame ? ` The work order gives ${own}.` : ''}`}
    >
      <LongTable label={title} noun={noun} columns={[...columns, locate]} rows={rows} rowId={({ id }) => id} />
    </Card>
  );
}
