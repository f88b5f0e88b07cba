import type { KeyboardEvent } from 'react';
import type { Point, Sensor } from '@/api/documents.ts';
import { nextSensor } from '../pick.ts';
import { type Controls, STILL, ZOOM_STEP } from './controls.ts';
import { placeOnBelt } from './editing.ts';

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};
const PAN_PIXELS = 80;
const NUDGE_PIXELS = 5;

export const KEYS_HELP = 'Arrow keys pan, plus and minus zoom, 0 resets. N and P go to the next and previous sensor.';
export const EDITING_KEYS_HELP =
  'Enter adds a sensor in the middle of the picture. Shift with an arrow moves the selected sensor, and Delete removes it.';

function step(
  { scene, camera, picked, editing, setPicked, setView }: Controls,
  from: Sensor | undefined,
  direction: 1 | -1,
): void {
  const edge = { x: direction > 0 ? camera.visible.left : camera.visible.right, y: 0 };
  const next = nextSensor(scene, from ?? picked?.at ?? edge, direction);
  if (next?.kind !== 'sensor') return;
  if (!camera.sees(next.at, -20 / camera.scale)) setView({ x: next.at.x, y: next.at.y, span: camera.view.span });
  setPicked(next);
  editing?.onSelect(next.at.id);
}

function actionFor({ key, shiftKey }: KeyboardEvent, controls: Controls, selected?: Sensor): (() => void) | undefined {
  const { scene, camera, editing, move, setView, setPicked } = controls;
  const arrow = ARROWS[key];
  if (arrow && shiftKey && editing && selected) {
    const metres = NUDGE_PIXELS / camera.scale;
    const to = { x: selected.x + arrow.x * metres, y: selected.y + arrow.y * metres };
    return () => editing.onMove(selected.id, placeOnBelt(to, scene.belt, camera));
  }
  if (arrow) return () => move({ x: -arrow.x * PAN_PIXELS, y: arrow.y * PAN_PIXELS });
  switch (key.toLowerCase()) {
    case '+':
    case '=':
      return () => move(STILL, ZOOM_STEP);
    case '-':
      return () => move(STILL, 1 / ZOOM_STEP);
    case '0':
      return () => setView(null);
    case 'n':
      return () => step(controls, selected, 1);
    case 'p':
      return () => step(controls, selected, -1);
    case 'escape':
      return () => {
        setPicked(undefined);
        editing?.onSelect(null);
      };
    case 'enter':
      return editing && (() => editing.onAdd(placeOnBelt(camera.view, scene.belt, camera)));
    case 'delete':
    case 'backspace':
      return editing && selected && (() => editing.onRemove(selected.id));
    default:
      return undefined;
  }
}

export function handleKey(event: KeyboardEvent, controls: Controls, selected: Sensor | undefined): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const action = actionFor(event, controls, selected);
  if (!action) return;
  event.preventDefault();
  action();
}
