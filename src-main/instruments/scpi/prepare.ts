import type { Averaging, Detector, LevelUnit, TraceSettings } from '@shared/spectrum/trace';
import { LinkError } from '../analyzer';
import type { Choice, Family } from './families';
import { type Instrument, requireSpectrumAnalyzer } from './identify';
import { type ScpiLink, SLOW_COMMAND_LIMIT_MS } from './scpi-link';

type Meanings<T> = [keyword: RegExp, meaning: T][];

const LINEAR_UNIT = /^[MU]?[VWA]/;
const DETECTORS: Meanings<Detector> = [
  [/^(RMS|RAV)/, 'rms'],
  [/^(AVER|VAV)/, 'average'],
  [/^SAMP/, 'sample'],
  [/^(POS|NEG|NORM|APE|QPE|PEAK)/, 'peak'],
];
const AVERAGING_TYPES: Meanings<Averaging> = [
  [/^(RMS|POW)/, 'power'],
  [/^(LOG|VID)/, 'log'],
  [/^(SCAL|VOLT)/, 'voltage'],
];
const HOLDS: Meanings<Averaging> = [
  [/^MAX/, 'max-hold'],
  [/^MIN/, 'min-hold'],
];

/** How the analyzer was found to work, once it had been asked for what Clearsky prefers. */
export interface Preparation extends Pick<TraceSettings, 'detector' | 'averaging' | 'averageCount'> {
  unit: LevelUnit;
  singleSweeps: boolean;
  warnings: string[];
}

export async function selectSpectrumMode(link: ScpiLink, instrument: Instrument): Promise<void> {
  const { mode } = instrument.family;
  if (mode) await link.tryQuery(mode, SLOW_COMMAND_LIMIT_MS);
  await requireSpectrumAnalyzer(link, instrument);
}

/** Asks for single sweeps of plain power levels, as text in dBm, whatever the last user left behind. */
export async function prepare(link: ScpiLink, { name, family }: Instrument): Promise<Preparation> {
  link.farewell = ':INIT:CONT ON';
  const singleSweeps = (await link.trySet(':INIT:CONT OFF', SLOW_COMMAND_LIMIT_MS)) !== false;
  await link.trySet(family.textFormat);
  const unit = await choose(link, family, family.unit);
  if (unit !== null && LINEAR_UNIT.test(unit)) {
    throw new LinkError(`The ${name} gives its levels in ${unit}. Select dBm on the analyzer itself.`);
  }
  // Before the detector, which some analyzers couple to the trace mode.
  const traceMode = await choose(link, family, family.plainTrace);
  const isPlain = traceMode !== null && /^(WRIT|CLRW|NORM)/.test(traceMode);
  const detection = await chooseDetection(link, family);

  const warnings = [
    unit !== 'DBM' && 'The unit could not be set to dBm, so levels are shown as relative dB.',
    !isPlain && 'Trace averaging or a hold may be on. Set trace 1 to clear/write on the analyzer itself.',
    !singleSweeps && 'The analyzer refused single sweeps, so each trace is read after two sweep times.',
    noiseWarning(detection),
    'This analyzer does not report overload to Clearsky. Check its attenuation, and watch its own screen.',
  ];
  return {
    detector: detection.detector,
    averaging: isPlain ? detection.averaging : meaningOf(traceMode, HOLDS),
    averageCount: isPlain ? 1 : null,
    unit: unit === 'DBM' ? 'dBm' : 'dB',
    singleSweeps,
    warnings: warnings.filter((warning) => warning !== false),
  };
}

type Detection = Pick<TraceSettings, 'detector' | 'averaging'>;

async function chooseDetection(link: ScpiLink, family: Family): Promise<Detection> {
  const type = meaningOf(family.averaging && (await choose(link, family, family.averaging)), AVERAGING_TYPES);
  const keyword = await choose(link, family, family.detector);
  const detector = meaningOf(keyword, DETECTORS);
  if (keyword?.startsWith('VAV')) return { detector, averaging: 'voltage' };
  if (detector === 'average' && family.detectorFollowsAveraging) {
    return { detector: type === 'power' ? 'rms' : detector, averaging: type };
  }
  // Other detectors ignore a log averaging type, so recording it would bring a false correction.
  return { detector, averaging: detector === 'rms' && type === 'power' ? type : null };
}

function noiseWarning({ detector, averaging }: Detection): string | false {
  if (detector === 'rms') return false;
  if (detector === 'sample') return 'The analyzer uses a sample detector, not RMS, so noise scatters more.';
  if (detector === 'peak') {
    return 'The analyzer uses a peak detector, so noise and C/N read wrong. Select RMS on the analyzer itself.';
  }
  return averaging === null
    ? 'An RMS detector could not be confirmed, so noise and C/N may be wrong by several dB. Select it on the analyzer itself.'
    : `The analyzer averages on a ${averaging} scale, so noise reads low. Measurements allow for that; the trace does not.`;
}

/** The keyword in force: as read back or, failing that, as accepted without an error. Null when neither is known. */
async function choose(link: ScpiLink, family: Family, { header, keywords }: Choice): Promise<string | null> {
  const readBack = async (): Promise<string | null> => {
    const reply = family.hangsOnUnknownQuery ? null : await link.tryQuery(`${header}?`);
    return reply?.replaceAll('"', '').toUpperCase().slice(0, 20) ?? null;
  };
  for (const keyword of keywords) {
    const accepted = await link.trySet(`${header} ${keyword}`);
    if (accepted !== false) return (await readBack()) ?? (accepted ? keyword : null);
  }
  return readBack();
}

function meaningOf<T>(keyword: string | null, meanings: Meanings<T>): T | null {
  return meanings.find(([pattern]) => pattern.test(keyword ?? ''))?.[1] ?? null;
}
