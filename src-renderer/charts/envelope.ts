import type { PlotArea } from './plot-area';

/** A run of pixel positions, with the highest and the lowest value at each as pixel heights. */
export type Run = { x: number; top: number; bottom: number }[];

/**
 * An ECharts series that fills the band between each run's highest and lowest values. Handing over
 * one shape in pixels costs far less than having a line series process thousands of points.
 */
export function envelopeSeries(
  id: string,
  runs: Run[],
  color: string,
  area: PlotArea,
  lineWidth: number,
): object {
  const children = runs.map((run) => {
    const tops = run.map(({ x, top }) => [area.left + x, area.top + top]);
    const bottoms = run.map(({ x, bottom }) => [area.left + x, area.top + bottom]).reverse();
    // A lone point has no length to stroke.
    if (run.length === 1) bottoms[0]![0]! += 1;
    const style = { fill: color, stroke: color, lineWidth, lineJoin: 'bevel' };
    return { type: 'polygon', shape: { points: [...tops, ...bottoms] }, style };
  });
  return shapeSeries(id, children);
}

/** As `envelopeSeries`, but only the edges of the band, dashed. */
export function dashedSeries(id: string, runs: Run[], color: string, area: PlotArea): object {
  const style = { fill: 'none', stroke: color, lineWidth: 1.2, lineDash: [5, 4] };
  const children = runs.flatMap((run) => {
    // Two dashed lines on top of one another would fill each other's spaces.
    const thick = run.some(({ top, bottom }) => Math.abs(bottom - top) > 2);
    return (thick ? (['top', 'bottom'] as const) : (['top'] as const)).map((edge) => {
      const points = run.map((point) => [area.left + point.x, area.top + point[edge]]);
      return { type: 'polyline', shape: { points }, style };
    });
  });
  return shapeSeries(id, children);
}

function shapeSeries(id: string, children: object[]): object {
  const renderItem = (): object => ({ type: 'group', children });
  return { id, type: 'custom', clip: true, silent: true, data: [0], renderItem };
}
