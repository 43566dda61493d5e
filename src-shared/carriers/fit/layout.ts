import { clamp } from '../../statistics';
import { intervalAt } from '../numeric';
import type { PowerTrace } from '../power-trace';
import type { Cells } from './cells';
import { halfOccupied, PARAMETERS_PER_COMPONENT, type Component } from './component';
import type { Floor } from './floor';

/** For each cell, the two knots that its floor lies between, and its share of the way to the upper one. */
interface FloorTies {
  lowerKnots: Int32Array;
  upperKnots: Int32Array;
  upperShares: Float64Array;
}

/** For each cell, the components that can reach it: from the first up to, not including, the end. */
interface ComponentTies {
  firstComponents: Int32Array;
  endComponents: Int32Array;
}

/** Where each unknown sits in the equations, and which unknowns each cell depends on. */
export interface Layout extends FloorTies, ComponentTies {
  knotRows: Int32Array;
  /** The row of each component's first parameter. */
  componentRows: Int32Array;
  /** For each row, the first column that can be non-zero. */
  firstColumns: Int32Array;
}

/** Room for a skirt to widen or move during the fit, and for the blur. */
const REACH_MARGIN_SHARE = 0.15;
const REACH_MARGIN_RESOLUTIONS = 2;

/** The C/N, about 3 dB, from which a carrier hides the floor under it. */
const HIDING_RATIO = 2;

/** No cell depends on a knot under a strong carrier, or an uneven top would bend the floor. */
function visibleKnots(floor: Floor, components: Component[]): number[] {
  const isHidden = new Uint8Array(floor.positions.length);
  components.forEach(({ center, width, amplitude }, index) => {
    const centerKnot = floor.centerKnots[index]!;
    if (amplitude < HIDING_RATIO * floor.powers[centerKnot]!) return;
    // A carrier that the span cuts covers the outermost knot as well.
    for (let knot = centerKnot - 1; knot <= centerKnot + 1; knot++) {
      if (Math.abs((floor.positions[knot] ?? Infinity) - center) < width / 2) isHidden[knot] = 1;
    }
  });
  const visible = floor.positions.map((_, knot) => knot).filter((knot) => !isHidden[knot]);
  return visible.length >= 2 ? visible : [0, floor.positions.length - 1];
}

function tieToFloor(cells: Cells, { positions }: Floor, visible: number[]): FloorTies {
  const lowerKnots = new Int32Array(cells.length);
  const upperKnots = new Int32Array(cells.length);
  const upperShares = new Float64Array(cells.length);
  for (let cell = 0, next = 1; cell < cells.length; cell++) {
    const position = cells.positions[cell]!;
    while (next < visible.length - 1 && positions[visible[next]!]! <= position) next++;
    const lower = (lowerKnots[cell] = visible[next - 1]!);
    const upper = (upperKnots[cell] = visible[next]!);
    upperShares[cell] = clamp((position - positions[lower]!) / (positions[upper]! - positions[lower]!), 0, 1);
  }
  return { lowerKnots, upperKnots, upperShares };
}

function tieToComponents(trace: PowerTrace, cells: Cells, components: Component[]): ComponentTies {
  const firstComponents = new Int32Array(cells.length).fill(components.length);
  const endComponents = new Int32Array(cells.length);
  components.forEach((component, index) => {
    const reach =
      halfOccupied(component) +
      REACH_MARGIN_SHARE * component.width +
      REACH_MARGIN_RESOLUTIONS * trace.resolutionPoints;
    let cell = intervalAt(cells.positions, component.center - reach);
    for (; cell < cells.length && cells.positions[cell]! < component.center + reach; cell++) {
      firstComponents[cell] = Math.min(firstComponents[cell]!, index);
      endComponents[cell] = index + 1;
    }
  });
  return { firstComponents, endComponents };
}

/** Orders the unknowns by frequency, which keeps the equations close to the diagonal. */
export function layOut(trace: PowerTrace, cells: Cells, floor: Floor, components: Component[]): Layout {
  const knotRows = new Int32Array(floor.positions.length);
  const componentRows = new Int32Array(components.length);
  const firstColumns = new Int32Array(knotRows.length + PARAMETERS_PER_COMPONENT * components.length);
  for (let knot = 0, component = 0, row = 0; knot < knotRows.length; knot++) {
    knotRows[knot] = row;
    // The floor's prior ties each knot to the two before it.
    firstColumns[row++] = knotRows[Math.max(0, knot - 2)]!;
    for (; floor.centerKnots[component] === knot; row += PARAMETERS_PER_COMPONENT) {
      componentRows[component++] = row;
      firstColumns[row] = knotRows[knot]!;
    }
  }

  const floorTies = tieToFloor(cells, floor, visibleKnots(floor, components));
  const { firstComponents, endComponents } = tieToComponents(trace, cells, components);
  const reachBack = (row: number, column: number): void => {
    if (column < firstColumns[row]!) firstColumns[row] = column;
  };
  for (let cell = 0; cell < cells.length; cell++) {
    const first = firstComponents[cell]!;
    const end = endComponents[cell]!;
    const lowerRow = knotRows[floorTies.lowerKnots[cell]!]!;
    const column = first < end ? Math.min(lowerRow, componentRows[first]!) : lowerRow;
    reachBack(lowerRow, column);
    reachBack(knotRows[floorTies.upperKnots[cell]!]!, column);
    for (let component = first; component < end; component++) reachBack(componentRows[component]!, column);
  }
  for (const row of componentRows) firstColumns.fill(firstColumns[row]!, row, row + PARAMETERS_PER_COMPONENT);
  return { knotRows, componentRows, firstColumns, ...floorTies, firstComponents, endComponents };
}
