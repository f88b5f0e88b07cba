import { fileName, saveFile } from '@/download/save-file.ts';
import { svgText } from '@/download/svg.ts';
import { inLightTheme } from '@/theme/palette.ts';
import type { Camera } from '../camera.ts';
import type { Scene } from '../scene.ts';
import { CanvasPen } from './canvas-pen.ts';
import { keysOf } from './keys.ts';
import { type Display, paintScene } from './paint-scene.ts';
import type { Pen } from './pen.ts';
import { SvgPen } from './svg-pen.ts';
import { box } from './symbols.ts';

const KEY_WIDTH = 116;
const KEY_HEIGHT = 20;
const PNG_DENSITY = 3;

/** Saves what is in sight with its legend. It is bound for a report, so it is dark on white. */
export function savePicture(format: 'svg' | 'png', name: string, scene: Scene, camera: Camera, display: Display): void {
  const { width, height } = camera.size;
  const keys = keysOf(scene).filter(({ layer }) => !layer || !display.hidden.includes(layer));
  const perRow = Math.max(1, Math.floor((width - 12) / KEY_WIDTH));
  const size = { width, height: height + Math.ceil(keys.length / perRow) * KEY_HEIGHT + 12 };

  function paint(pen: Pen): void {
    paintScene(pen, camera, scene, display);
    pen.dip({ fill: 'var(--surface)' });
    box(pen, 0, height, width, size.height - height);
    for (const [index, key] of keys.entries()) {
      const [x, y] = [22 + (index % perRow) * KEY_WIDTH, height + 16 + Math.floor(index / perRow) * KEY_HEIGHT];
      key.paint(pen, x, y);
      pen.dip({ fill: 'var(--ink)' });
      pen.text(key.label, x + 14, y + 4, 'start');
    }
  }

  if (format === 'svg') {
    const pen = new SvgPen(size, name);
    inLightTheme(() => paint(pen));
    saveFile(fileName(name, 'svg'), svgText(pen.root));
  } else {
    const canvas = document.createElement('canvas');
    inLightTheme(() => paint(new CanvasPen(canvas, size, PNG_DENSITY)));
    canvas.toBlob((picture) => picture && saveFile(fileName(name, 'png'), picture));
  }
}
