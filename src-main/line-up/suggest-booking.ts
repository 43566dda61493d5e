import type { Booking } from '@shared/line-up/booking';
import { DEFAULT_ISOLATION_LIMIT_DB } from '@shared/meter/meter';
import { DEFAULT_ROLL_OFF } from '@shared/setup/setup';
import type { Station } from '../monitoring/station';
import { receivePath } from './observe-step';

const QUARTER_HOUR_MS = 15 * 60_000;

function practiceBooking(nowMs: number): Partial<Booking> {
  const startMs = (Math.ceil(nowMs / QUARTER_HOUR_MS) + 1) * QUARTER_HOUR_MS;
  return {
    ...{ reference: 'Practice', startMs, endMs: startMs + 2 * QUARTER_HOUR_MS, transponder: 'TP 3' },
    ...{ uplinkHz: 14_250e6, downlinkHz: 11_566.5e6, symbolRateHz: 5e6, rollOff: 0.2 },
    modcod: 'DVB-S2 8PSK 3/4',
  };
}

/** The previous booking carries over, except what belongs to one booking alone or what the set-up now says otherwise. */
export function suggestBooking(
  station: Station,
  pathId: string,
  previous: Booking | undefined,
  nowMs: number,
): Partial<Booking> {
  const transmitPaths = station.setup.value.paths.filter((path) => path.direction === 'transmit');
  const transmit = transmitPaths.find(({ id }) => id === previous?.transmitPathId) ?? transmitPaths[0];
  const uplink =
    transmit?.uplinks.find(({ centerHz }) => centerHz === previous?.uplinkHz) ?? transmit?.uplinks[0];
  const satellite = receivePath(station, pathId)?.satellite || (previous?.satellite ?? '');
  const uplinkHz = uplink?.centerHz ?? previous?.uplinkHz;
  const sameSlot = previous?.satellite === satellite && previous.uplinkHz === uplinkHz ? previous : undefined;
  const shape = uplink?.symbolRateHz ? uplink : previous;
  return {
    ...{ satellite, uplinkHz, transponder: sameSlot?.transponder, downlinkHz: sameSlot?.downlinkHz },
    ...{
      operator: previous?.operator ?? '',
      polarisation: previous?.polarisation ?? 'h-v',
      modcod: previous?.modcod,
    },
    symbolRateHz: shape?.symbolRateHz ?? undefined,
    rollOff: shape?.rollOff ?? DEFAULT_ROLL_OFF,
    crossPolLimitDb: previous?.crossPolLimitDb ?? DEFAULT_ISOLATION_LIMIT_DB,
    transmitPathId: transmit?.id ?? null,
    ...(station.kind === 'demo' ? practiceBooking(nowMs) : {}),
  };
}
