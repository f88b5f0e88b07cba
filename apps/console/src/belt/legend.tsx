import clsx from 'clsx';
import { memo, type ReactNode, useMemo } from 'react';
import { type Key, keysOf } from './drawing/keys.ts';
import type { Display } from './drawing/paint-scene.ts';
import { PaintedCanvas } from './drawing/painted-canvas.tsx';
import type { Scene } from './scene.ts';

interface Props {
  readonly scene: Scene;
  readonly display: Display;
  readonly onChange: (display: Display) => void;
}

const ENTRY = 'flex h-6 items-center gap-1 rounded px-1';

function Entry({ entry, display, onChange }: Omit<Props, 'scene'> & { readonly entry: Key }): ReactNode {
  const { label, paint, layer, barrier } = entry;
  const { hidden, focus } = display;
  const content = (
    <>
      <PaintedCanvas width={20} height={16} paint={(pen) => paint(pen, 10, 8)} />
      {label}
    </>
  );
  if (layer) {
    const shown = !hidden.includes(layer);
    return (
      <button
        type="button"
        aria-pressed={shown}
        title={shown ? 'Hide' : 'Show'}
        onClick={() =>
          onChange({ focus, hidden: shown ? [...hidden, layer] : hidden.filter((other) => other !== layer) })
        }
        className={clsx(ENTRY, 'hover:bg-sunken', !shown && 'line-through')}
      >
        {content}
      </button>
    );
  }
  if (barrier === undefined) return <span className={ENTRY}>{content}</span>;
  return (
    <button
      type="button"
      aria-pressed={focus === barrier}
      title="Bring forward"
      onClick={() => onChange({ hidden, focus: focus === barrier ? null : barrier })}
      className={clsx(ENTRY, 'text-ink hover:bg-sunken aria-pressed:bg-accent-soft')}
    >
      {content}
    </button>
  );
}

/** Explains the picture, and works it: a barrier comes forward when pressed, and a layer hides. */
export const Legend = memo(function Legend({ scene, ...rest }: Props): ReactNode {
  const keys = useMemo(() => keysOf(scene), [scene]);
  return (
    <ul aria-label="Legend" className="flex flex-wrap gap-x-2 border-t px-2 py-1.5 text-xs text-muted">
      {keys.map((entry) => (
        <li key={entry.label}>
          <Entry entry={entry} {...rest} />
        </li>
      ))}
    </ul>
  );
});
