import { type RefObject, useEffect, useEffectEvent } from 'react';
import { clamp } from '../camera.ts';
import { type Controls, STILL } from './controls.ts';
import { pixelOf } from './use-pointer.ts';

const PIXELS_PER_LINE = 16;

/** The wheel zooms once the belt has been clicked, or with Ctrl (which is how a trackpad pinches). Else the page scrolls. */
export function useWheel(stage: RefObject<HTMLElement | null>, { move }: Controls): void {
  const onWheel = useEffectEvent((event: WheelEvent) => {
    const pinched = event.ctrlKey || event.metaKey;
    if (!pinched && document.activeElement !== stage.current) return;
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) return move({ x: -event.deltaX * unit, y: 0 });
    const doublings = clamp(-event.deltaY * unit * (pinched ? 0.015 : 0.004), -0.6, 0.6);
    move(STILL, 2 ** doublings, pixelOf(event, stage.current!));
  });

  // React's own wheel listener is passive, and so cannot stop the page from scrolling.
  useEffect(() => {
    const element = stage.current!;
    const listener = (event: WheelEvent): void => onWheel(event);
    element.addEventListener('wheel', listener, { passive: false });
    return () => element.removeEventListener('wheel', listener);
  }, [stage]);
}
