import { plot as drawPlot, type PlotOptions } from '@observablehq/plot';
import { Download } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { fileName, saveFile } from '@/download/save-file.ts';
import { IconButton } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { useElementWidth } from '@/ui/use-element-width.ts';
import { figureSvg } from './figure-svg.ts';
import type { LegendEntry } from './legend.ts';

interface Props {
  readonly title: string;
  /** How to read it. */
  readonly description?: ReactNode;
  /** Plot's options for this width. The chart is redrawn whenever this is another function. */
  readonly plot: (width: number) => PlotOptions;
  /** Used instead of Plot's own legends, so that the saved file has it too. */
  readonly legend?: readonly LegendEntry[];
  readonly actions?: ReactNode;
  readonly className?: string;
  /** Under the chart. */
  readonly children?: ReactNode;
}

function Key({ label, colour, dash }: LegendEntry): ReactNode {
  return (
    <li className="flex items-center gap-1.5">
      <svg aria-hidden width={dash ? 20 : 10} height={10} className="shrink-0">
        {dash ? (
          <path d="M0 5h20" stroke={colour} strokeWidth={2} strokeDasharray={dash} />
        ) : (
          <circle cx={5} cy={5} r={5} fill={colour} />
        )}
      </svg>
      {label}
    </li>
  );
}

/** A chart in a card: as wide as its place, in the theme's colours, and saved as SVG. */
export function Figure({ title, description, plot, legend = [], actions, className, children }: Props): ReactNode {
  const [measure, width] = useElementWidth();
  const holder = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (width === 0) return;
    const chart = drawPlot({
      width,
      height: 260,
      style: { fontFamily: 'inherit', fontSize: '11px', overflow: 'visible' },
      ...plot(width),
      figure: false,
    });
    chart.style.setProperty('--plot-background', 'var(--surface)');
    // Plot labels its groups, which ARIA does not allow on elements with no role. The holder names the whole chart.
    chart.setAttribute('aria-hidden', 'true');
    holder.current?.replaceChildren(chart);
  }, [plot, width]);

  function save(): void {
    const chart = holder.current?.querySelector('svg');
    if (chart) saveFile(fileName(title, 'svg'), figureSvg(chart, title, legend));
  }

  return (
    <Card
      {...{ title, description, className }}
      actions={
        <>
          {actions}
          <IconButton small icon={Download} label={`Save as SVG: ${title}`} onClick={save} />
        </>
      }
    >
      {legend.length > 0 && (
        <ul className="mb-2 flex flex-wrap gap-x-4 gap-y-1 text-xs">
          {legend.map((entry) => (
            <Key key={entry.label} {...entry} />
          ))}
        </ul>
      )}
      <div ref={measure}>
        <div ref={holder} role="img" aria-label={`Chart: ${title}`} className="text-muted empty:h-65" />
      </div>
      {children}
    </Card>
  );
}
