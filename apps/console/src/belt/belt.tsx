import { Download, Maximize, Minus, Plus } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Point } from '@/api/documents.ts';
import { countOf, formatMetres } from '@/text/numbers.ts';
import { IconButton } from '@/ui/button.tsx';
import { Menu, MenuItem } from '@/ui/menu.tsx';
import { Segmented } from '@/ui/segmented.tsx';
import { useElementWidth } from '@/ui/use-element-width.ts';
import { Camera, heightFor, movedView, openingView, wholeView } from './camera.ts';
import type { Display } from './drawing/paint-scene.ts';
import { savePicture } from './drawing/save-picture.ts';
import { STILL, ZOOM_STEP } from './input/controls.ts';
import type { BeltEditing, Tool } from './input/editing.ts';
import { Legend } from './legend.tsx';
import { Overview } from './overview.tsx';
import { type BeltPlan, type BeltScenario, buildScene } from './scene.ts';
import { Stage } from './stage.tsx';
import { useView } from './use-view.ts';

interface Props {
  /** Names the picture for screen readers, and its saved files. */
  readonly name: string;
  /** This, `plan` and `leftOut` are indexed anew whenever they are other objects. */
  readonly scenario: BeltScenario;
  readonly plan?: BeltPlan | null;
  /** Points that an import leaves out, in the belt's coordinates. */
  readonly leftOut?: readonly Point[];
  /** Keeps the view in the address under this key. Belts that share a key pan and zoom together. */
  readonly addressKey?: string;
  readonly editing?: BeltEditing;
  readonly maxHeight?: number;
  /** Replaces the belt's size in the toolbar. */
  readonly caption?: ReactNode;
}

/** A belt this many times longer than wide gets the overview strip. */
const LONG_BELT = 6;

const TOOLS = [
  { value: 'move', label: 'Move' },
  { value: 'add', label: 'Add' },
  { value: 'remove', label: 'Remove' },
] as const;

export function Belt({
  name,
  scenario,
  plan,
  leftOut,
  addressKey,
  editing,
  maxHeight = 520,
  caption,
}: Props): ReactNode {
  const scene = useMemo(() => buildScene(scenario, plan, leftOut), [scenario, plan, leftOut]);
  const [measure, measured] = useElementWidth();
  const width = Math.max(measured, 200);
  const height = heightFor(scene.extent, width, maxHeight);
  const [view, setView] = useView(addressKey);
  const [display, setDisplay] = useState<Display>({ hidden: [], focus: null });
  const [tool, setTool] = useState<Tool>('move');
  const camera = useMemo(
    () => new Camera(view ?? openingView(scene, { width, height }), { width, height }),
    [view, scene, width, height],
  );

  // Several events can arrive between two renders, and each must build on the one before.
  const latest = useRef(camera);
  useLayoutEffect(() => void (latest.current = camera), [camera]);
  function move(shift: Point, zoom?: number, about?: Point): void {
    latest.current = new Camera(movedView(latest.current, scene.extent, shift, zoom, about), camera.size);
    setView(latest.current.view);
  }

  const { belt, sensors } = scenario;
  const summary = `${formatMetres(belt.length)} × ${formatMetres(belt.width)} · ${countOf(sensors.length, 'sensor')}`;
  return (
    <div className="min-w-0 overflow-hidden rounded-lg border bg-surface">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 border-b py-1.5 pr-2 pl-4">
        <div className="min-w-0 flex-1 basis-40 text-[13px] text-muted">{caption ?? summary}</div>
        {editing && <Segmented label="Editing tool" value={tool} onChange={setTool} choices={TOOLS} />}
        <div className="flex">
          <IconButton small icon={Minus} label="Zoom out" onClick={() => move(STILL, 1 / ZOOM_STEP)} />
          <IconButton small icon={Plus} label="Zoom in" onClick={() => move(STILL, ZOOM_STEP)} />
          <IconButton
            small
            icon={Maximize}
            label="Show the whole belt"
            onClick={() => setView(wholeView(scene.extent, camera.size))}
          />
          <Menu trigger={<IconButton small icon={Download} label="Save the picture" />}>
            {(['svg', 'png'] as const).map((format) => (
              <MenuItem key={format} onSelect={() => savePicture(format, name, scene, camera, display)}>
                Save as {format.toUpperCase()}
              </MenuItem>
            ))}
          </Menu>
        </div>
      </div>
      <div ref={measure} className="bg-page" style={{ height }}>
        {measured > 0 && (
          <Stage
            label={`Belt of ${name}: ${summary}`}
            {...{ scene, camera, display, sensors, editing, tool, move, setView }}
          />
        )}
      </div>
      {belt.length > LONG_BELT * belt.width && <Overview {...{ scene, camera, setView }} />}
      <Legend scene={scene} display={display} onChange={setDisplay} />
    </div>
  );
}
