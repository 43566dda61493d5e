import { decimalsFor, formatNumber } from '@shared/units/format';
import { themeColor } from '../ui/theme';
import { fontFamily, smallPrintPx } from './canvas-font';
import type { PlotArea } from './plot-area';

export interface Range {
  min: number;
  max: number;
}

export interface Axis extends Range {
  ticks: number[];
  label(value: number): string;
}

/** The smallest of 1, 2 and 5 times a power of ten that is at least `rough`. */
function roundStep(rough: number): number {
  const decade = 10 ** Math.floor(Math.log10(rough));
  return decade * [1, 2, 5, 10].find((factor) => factor * decade >= rough * (1 - 1e-9))!;
}

export function multiplesIn({ min, max }: Range, step: number): number[] {
  const first = Math.ceil(min / step - 1e-9);
  return Array.from(
    { length: Math.floor(max / step + 1e-9) - first + 1 },
    (_, index) => (first + index) * step,
  );
}

export function numberAxis(range: Range, lengthPx: number, tickSpacingPx: number): Axis {
  const step = roundStep((range.max - range.min) / Math.max(2, lengthPx / tickSpacingPx));
  return {
    ...range,
    ticks: multiplesIn(range, step),
    label: (value) => formatNumber(value, decimalsFor(step)),
  };
}

/** The ECharts option for the frame, the grid lines and the tick labels. */
export function axesOption(area: PlotArea, remPx: number, x: Axis, y: Axis): object {
  const axis = ({ min, max, ticks, label }: Axis): object => ({
    type: 'value',
    min,
    max,
    axisLine: { show: false },
    axisTick: { show: false, customValues: ticks },
    splitLine: { lineStyle: { color: themeColor('grid') } },
    axisLabel: {
      customValues: ticks,
      formatter: label,
      color: themeColor('muted'),
      fontFamily: fontFamily(),
      fontSize: smallPrintPx(remPx),
    },
  });
  const frame = { show: true, backgroundColor: themeColor('plot'), borderColor: themeColor('line') };
  return { grid: { ...area, ...frame, outerBoundsMode: 'none' }, xAxis: axis(x), yAxis: axis(y) };
}
