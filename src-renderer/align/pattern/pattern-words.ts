import type { Position } from '@shared/antenna/rotator';
import { parseDegrees } from '@shared/units/angles';
import { formatNumber } from '@shared/units/format';
import { parseNumber } from '@shared/units/parse';
import type { Notation } from '../../ui/forms/notations';

export const AXIS_NAMES = { azimuth: 'Azimuth', elevation: 'Elevation' };
export const TASK_NAMES = { azimuth: 'Azimuth cut', elevation: 'Elevation cut', peak: 'Peaking' };

export const formatAngle = (angleDeg: number): string => `${formatNumber(angleDeg, 2)}°`;
export const formatPosition = ({ azimuth, elevation }: Position): string =>
  `Az ${formatAngle(azimuth)} · El ${formatAngle(elevation)}`;

export const DEGREES: Notation = {
  parse: parseDegrees,
  format: (value) => `${String(value).replace('-', '−')}°`,
};
export const LEVEL: Notation = {
  parse: (text) => parseNumber(text.replace(/dbm?\s*$/i, '')),
  format: (value) => `${String(value).replace('-', '−')} dB`,
};
