import type { BeaconResult } from '../api/state';
import { sameSatellite, type Identification } from '../identify/identify';
import { lookAngles, positionOf } from '../pointing/look-angles';
import { magneticAzimuthDeg, magneticDeclinationDeg } from '../pointing/magnetic';
import type { ReceivePath, Setup } from '../setup/setup';
import { formatNumber } from '../units/format';
import { figure, finding, type Finding } from './finding';

export function judgePointing(
  site: Setup['site'],
  { satellite, satelliteLongitudeDeg }: Pick<ReceivePath, 'satellite' | 'satelliteLongitudeDeg'>,
  bookedSatellite: string,
  timeMs: number,
): Finding {
  const position = positionOf(site);
  if (position === null) return finding('not-measured', 'The site has no position. Enter it in Setup.');
  if (satelliteLongitudeDeg === null)
    return finding('not-measured', 'The receive path has no orbital slot. Enter it in Setup.');
  const { azimuthDeg, elevationDeg, skewDeg } = lookAngles(position, satelliteLongitudeDeg);
  const declinationDeg = magneticDeclinationDeg(position, timeMs);
  const figures = [
    figure('True azimuth', azimuthDeg, '°'),
    figure(
      'Magnetic azimuth',
      declinationDeg === null ? null : magneticAzimuthDeg(azimuthDeg, declinationDeg),
      '°',
    ),
    figure('Elevation', elevationDeg, '°'),
    figure('Skew', skewDeg, '°'),
  ];
  const slot = `${formatNumber(Math.abs(satelliteLongitudeDeg), 1)}° ${satelliteLongitudeDeg < 0 ? 'W' : 'E'}`;
  if (elevationDeg < 0) return finding('fail', `The satellite at ${slot} is below the horizon.`, ...figures);
  if (satellite !== '' && bookedSatellite !== '' && !sameSatellite(satellite, bookedSatellite))
    return finding(
      'cannot-tell',
      `These angles are for the path’s satellite, ${satellite} at ${slot}. The booking names another.`,
      ...figures,
    );
  const sense = skewDeg < 0 ? 'anticlockwise' : 'clockwise';
  return finding(
    'calculated',
    `For ${slot}. The elevation is the beam’s; skew is ${sense}, seen from behind the dish.`,
    ...figures,
  );
}

/** A beacon alone proves little: neighbours have theirs on nearly the same frequency. */
export function judgeBeacon(
  { tone, belowDbm, offsetHz }: BeaconResult,
  identify: () => Identification,
  bookedSatellite: string,
): Finding {
  if (!tone) {
    return belowDbm === null
      ? finding('cannot-tell', 'The beacon is being sought.')
      : finding('fail', 'The beacon is not received.', figure('Beacon level', belowDbm, 'dBm', 1, 'below'));
  }
  const figures = [
    figure('Beacon level', tone.levelDbm, 'dBm'),
    figure('C/N0', tone.cn0DbHz, 'dBHz'),
    figure('Offset', offsetHz === null ? null : offsetHz / 1e3, 'kHz'),
  ];
  const { satellite, text } = identify();
  if (satellite === null)
    return finding(
      'cannot-tell',
      `A beacon is received, but the satellite is not confirmed. ${text}`,
      ...figures,
    );
  if (bookedSatellite === '')
    return finding(
      'cannot-tell',
      `The spectrum matches ${satellite}. The booking names no satellite.`,
      ...figures,
    );
  return sameSatellite(satellite, bookedSatellite)
    ? finding('pass', `The beacon is received, and the spectrum matches ${satellite}.`, ...figures)
    : finding('fail', `The spectrum matches ${satellite}, not the booked satellite.`, ...figures);
}
