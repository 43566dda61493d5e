import type { Station } from '../monitoring/station';

/** The names of the transmit paths that show a carrier now. */
export function pathsOnAir(station: Station): string[] {
  return station.jobs
    .filter(
      ({ state: { result, stale } }) =>
        !stale && result?.kind === 'transmit' && result.masks.some(({ verdict }) => verdict !== 'off-air'),
    )
    .map(({ path }) => path.name);
}

/** Null when every transmit path is seen to be off air, or there is none. */
export function transmitWarning(station: Station): string | null {
  const [onAir] = pathsOnAir(station);
  if (onAir !== undefined) return `“${onAir}” shows a carrier on air.`;
  const isSeen = (pathId: string): boolean =>
    station.jobs.some(
      ({ path, state }) => path.id === pathId && state.result?.kind === 'transmit' && !state.stale,
    );
  const unseen = station.setup.value.paths.find(
    ({ id, direction }) => direction === 'transmit' && !isSeen(id),
  );
  return unseen ? `“${unseen.name}” has no recent sweep, so a carrier may be on air.` : null;
}
