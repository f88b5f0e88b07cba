import { ChartLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/ui/card.tsx';
import { EmptyState } from '@/ui/states.tsx';

/** Stands where a chart has no data, and says what would give it some. */
export function NoFigure({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  return (
    <Card title={title}>
      <EmptyState icon={ChartLine} title="Nothing to draw">
        {children}
      </EmptyState>
    </Card>
  );
}
