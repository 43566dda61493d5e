import { computed, useTemplateRef, type ComputedRef, type ShallowRef } from 'vue';
import { plotArea } from './plot-area';
import { useSize } from './use-chart';

interface PlotFrame {
  canvas: Readonly<ShallowRef<HTMLElement | null>>;
  size: ReturnType<typeof useSize>;
  area: ComputedRef<ReturnType<typeof plotArea>>;
}

/** For a `.plot-frame` with the ref `frame`, which holds a `.layer` for the axes with the ref `canvas`. */
export function usePlotFrame(): PlotFrame {
  const size = useSize(useTemplateRef<HTMLElement>('frame'));
  return { canvas: useTemplateRef<HTMLElement>('canvas'), size, area: computed(() => plotArea(size.value)) };
}
