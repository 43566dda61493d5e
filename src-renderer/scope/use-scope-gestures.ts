import { clamp } from '@shared/statistics';
import type { Span, Timeline } from '@shared/scope/views/timeline';
import { useScopeView } from './view-store';

interface Handlers {
  pointerdown(event: PointerEvent): void;
  pointermove(event: PointerEvent): void;
  lostpointercapture(): void;
  wheel(event: WheelEvent): void;
  keydown(event: KeyboardEvent): void;
}

/** Less than this is a click with an unsteady hand. */
const MIN_DRAG_PX = 4;
const WHEEL_PX_PER_DOUBLING = 200;
const WHEEL_PX_PER_LINE = 33;
const PAN_SHARE = 0.1;
const KEY_ZOOMS: Record<string, number> = { '+': 0.5, '=': 0.5, '-': 2, _: 2 };
const KEY_DIRECTIONS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** The listeners for the element that covers the time plot's area. */
export function useScopeGestures(): Handlers {
  const view = useScopeView();
  const timeline = (): Timeline => view.recording!.timeline;
  let drag: { clientX: number; position: number; span: Span; pans: boolean; moved: boolean } | null = null;
  const boxOf = (event: Event): DOMRect => (event.currentTarget as Element).getBoundingClientRect();

  function positionAt(event: MouseEvent): number {
    const { left, width } = boxOf(event);
    return view.span.min + clamp((event.clientX - left) / width, 0, 1) * (view.span.max - view.span.min);
  }

  function pan({ min, max }: Span, share: number): void {
    view.showSpan({ min: min + share * (max - min), max: max + share * (max - min) });
  }

  function pointerdown(event: PointerEvent): void {
    if (event.button > 1) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const pans = event.shiftKey || event.button === 1;
    drag = { clientX: event.clientX, position: positionAt(event), span: view.span, pans, moved: false };
  }

  function pointermove(event: PointerEvent): void {
    if (!drag) return;
    const movedPx = event.clientX - drag.clientX;
    drag.moved ||= Math.abs(movedPx) >= MIN_DRAG_PX;
    if (!drag.moved) return;
    if (drag.pans) return pan(drag.span, -movedPx / boxOf(event).width);
    const ends = [drag.position, positionAt(event)];
    view.placeCursors([timeline().sampleAt(Math.min(...ends)), timeline().sampleAt(Math.max(...ends))]);
  }

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    const unitPx = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_PX_PER_LINE;
    if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY))
      return pan(view.span, (unitPx * (event.deltaX || event.deltaY)) / boxOf(event).width);
    view.showSpan(
      timeline().zoom(view.span, positionAt(event), 2 ** ((unitPx * event.deltaY) / WHEEL_PX_PER_DOUBLING)),
    );
  }

  function keydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    const [factor, direction] = [KEY_ZOOMS[event.key], KEY_DIRECTIONS[event.key]];
    // With a cursor in hand, zooming closes in on it.
    const held = (event.target as HTMLElement).dataset.position;
    const anchor = clamp(Number(held ?? (view.span.min + view.span.max) / 2), view.span.min, view.span.max);
    if (direction) pan(view.span, direction * PAN_SHARE);
    else if (factor) view.showSpan(timeline().zoom(view.span, anchor, factor));
    else if (event.key === 'Home') view.showSpan(timeline().whole);
    else if (event.key === 'Enter') view.zoomToCursors();
    else return;
    event.preventDefault();
  }

  return { pointerdown, pointermove, lostpointercapture: () => (drag = null), wheel, keydown };
}
