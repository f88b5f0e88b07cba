import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { useAppliedTheme } from '@/theme/use-applied-theme.ts';
import type { Size } from '../camera.ts';
import { CanvasPen } from './canvas-pen.ts';
import type { Pen } from './pen.ts';

interface Props extends Size {
  /** The canvas is repainted when this is another function, and when the theme changes. */
  readonly paint: (pen: Pen) => void;
}

export function PaintedCanvas({ width, height, paint }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useAppliedTheme();
  useLayoutEffect(() => paint(new CanvasPen(canvas.current!, { width, height })), [paint, width, height, theme]);
  return <canvas ref={canvas} aria-hidden className="block shrink-0" style={{ width, height }} />;
}
