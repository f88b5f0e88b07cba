import type { ReactNode } from 'react';
import { countOf, formatNumber } from '@/text/numbers.ts';
import { Card } from '@/ui/card.tsx';
import { Disclosure } from '@/ui/disclosure.tsx';
import { Notice } from '@/ui/notice.tsx';
import type { Preview } from './preview.ts';

type Report = NonNullable<Preview['report']>;

/** A remark may end by naming a flag of the command line. Here its field is in sight instead. */
const withoutFlags = (remark: string): string => remark.replace(/(?<=\.) (?:(?!\. ).)* --[a-z].*$/, '');

function FileRows({ name, read, sensors, mobiles, leftOut }: Report['files'][number]): ReactNode {
  const used = [sensors > 0 && countOf(sensors, 'sensor'), mobiles > 0 && countOf(mobiles, 'mobile')].filter(Boolean);
  return (
    <div>
      <p className="wrap-anywhere">
        <span className="font-medium">{name}:</span> {countOf(read, 'row')} read, {used.join(' and ') || 'none'} used.
      </p>
      {leftOut.map(({ reason, label, count, rows }) => (
        <Disclosure key={reason} title={`${formatNumber(count)} left out`} summary={label}>
          <p className="pl-5.5 text-[13px] wrap-anywhere text-muted">
            {rows.map(({ row, id }) => `Row ${row} (${id})`).join(', ')}
            {count > rows.length && `, and ${formatNumber(count - rows.length)} more`}
          </p>
        </Disclosure>
      ))}
    </div>
  );
}

/** What became of every row. */
export function RowsCard({ report: { files, warnings, notes } }: { readonly report: Report }): ReactNode {
  return (
    <Card title="Rows">
      <div className="space-y-3">
        {files.map((file, index) => (
          <FileRows key={index} {...file} />
        ))}
        {warnings.map((warning) => (
          <Notice key={warning} tone="warn">
            {withoutFlags(warning)}
          </Notice>
        ))}
        {notes.map((note) => (
          <p key={note} className="text-[13px] wrap-anywhere text-muted">
            {withoutFlags(note)}
          </p>
        ))}
      </div>
    </Card>
  );
}
