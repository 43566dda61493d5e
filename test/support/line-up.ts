import type { Booking } from '@shared/line-up/booking';

/** The demo's practice uplink. */
export const BOOKING: Booking = {
  ...{ reference: 'B-1042', operator: 'Truck 2', satellite: 'Demo satellite', transponder: 'TP 3' },
  ...{ startMs: Date.UTC(2026, 0, 15, 23, 45), endMs: Date.UTC(2026, 0, 16, 0, 15), polarisation: 'h-v' },
  ...{ uplinkHz: 14_250e6, downlinkHz: 11_566.5e6, symbolRateHz: 5e6, rollOff: 0.2 },
  ...{ modcod: 'DVB-S2 8PSK 3/4', crossPolLimitDb: 30, transmitPathId: 'uplink' },
};
