import type { TrendPeriod } from '@shared/history/bucket-trend';
import type { Ref } from 'vue';
import { panned, spanOf, zoomed } from './time-window';

interface Plot {
  period(): TrendPeriod;
  interactive(): boolean;
  selecting(): boolean;
  /** Whether the right edge is the present. */
  live(): boolean;
  cursorMs: Ref<number | null>;
  selection: Ref<TrendPeriod | null>;
  zoom(period: TrendPeriod): void;
}

type Handlers = Record<
  `pointer${'down' | 'move' | 'up' | 'cancel' | 'leave'}`,
  (event: PointerEvent) => void
> & {
  wheel(event: WheelEvent): void;
  keydown(event: KeyboardEvent): void;
};

/** Less than this is a click with an unsteady hand. */
const MIN_DRAG_PX = 4;
const WHEEL_PX_PER_DOUBLING = 300;
const WHEEL_PX_PER_LINE = 33;
const PAN_SHARE = 0.1;
const SELECTION_SHARE = 0.02;
const KEY_ZOOMS: Record<string, number> = { '+': 0.5, '=': 0.5, '-': 2, _: 2 };
const KEY_DIRECTIONS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** The listeners for the element that covers a time plot's area. */
export function useTimeGestures(plot: Plot): Handlers {
  let drag: { clientX: number; timeMs: number; period: TrendPeriod; moved: boolean } | null = null;
  const boxOf = (event: Event): DOMRect => (event.currentTarget as Element).getBoundingClientRect();

  function timeAt(event: MouseEvent): number {
    const { left, width } = boxOf(event);
    const share = Math.min(1, Math.max(0, (event.clientX - left) / width));
    return Math.round(plot.period().fromMs + share * spanOf(plot.period()));
  }

  function pointerdown(event: PointerEvent): void {
    if (event.button !== 0 || !(plot.interactive() || plot.selecting())) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    drag = { clientX: event.clientX, timeMs: timeAt(event), period: plot.period(), moved: false };
  }

  function pointermove(event: PointerEvent): void {
    const timeMs = timeAt(event);
    plot.cursorMs.value = timeMs;
    if (!drag) return;
    const movedPx = event.clientX - drag.clientX;
    drag.moved ||= Math.abs(movedPx) >= MIN_DRAG_PX;
    if (!drag.moved) return;
    if (!plot.selecting())
      plot.zoom(panned(drag.period, (-movedPx / boxOf(event).width) * spanOf(drag.period)));
    else if (timeMs !== drag.timeMs)
      plot.selection.value = { fromMs: Math.min(drag.timeMs, timeMs), toMs: Math.max(drag.timeMs, timeMs) };
  }

  function wheel(event: WheelEvent): void {
    if (!plot.interactive() || event.deltaY === 0) return;
    event.preventDefault();
    const turnedPx = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_PX_PER_LINE);
    plot.zoom(zoomed(plot.period(), timeAt(event), 2 ** (turnedPx / WHEEL_PX_PER_DOUBLING)));
  }

  /** The first key selects the middle fifth. Later ones move the selection, or with Shift only its end. */
  function stepSelection(direction: number, endOnly: boolean): TrendPeriod {
    const period = plot.period();
    const share = (part: number): number => Math.round(part * spanOf(period));
    const now = plot.selection.value;
    if (!now || now.toMs < period.fromMs || now.fromMs > period.toMs)
      return { fromMs: period.fromMs + share(0.4), toMs: period.fromMs + share(0.6) };
    const stepMs = share(SELECTION_SHARE);
    const backMs = endOnly ? spanOf(now) - stepMs : now.fromMs - period.fromMs;
    const byMs = direction * Math.max(0, Math.min(stepMs, direction > 0 ? period.toMs - now.toMs : backMs));
    return endOnly ? { fromMs: now.fromMs, toMs: now.toMs + byMs } : panned(now, byMs);
  }

  function keydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const period = plot.period();
    const [factor, direction] = [KEY_ZOOMS[event.key], KEY_DIRECTIONS[event.key]];
    if (direction && plot.selecting()) plot.selection.value = stepSelection(direction, event.shiftKey);
    else if (direction && plot.interactive())
      plot.zoom(panned(period, direction * PAN_SHARE * spanOf(period)));
    else if (factor && plot.interactive())
      plot.zoom(zoomed(period, plot.live() ? period.toMs : (period.fromMs + period.toMs) / 2, factor));
    else return;
    event.preventDefault();
  }

  const release = (): void => void (drag = null);
  const pointerleave = (): void => void (plot.cursorMs.value = null);
  return {
    pointerdown,
    pointermove,
    pointerup: release,
    pointercancel: release,
    pointerleave,
    wheel,
    keydown,
  };
}
