/** `average` works on the scale of the averaging type. */
export type Detection = 'rms' | 'average' | 'voltage' | 'sample' | 'highest' | 'lowest';
export type Scale = 'power' | 'log' | 'voltage';
export type TraceMode = 'write' | 'max-hold' | 'average';

/** A header and its keywords, in a manual's notation. The instrument starts with the first keyword. */
export type Menu<T> = [header: string, keywords: Record<string, T>];

/** Kept apart from the driver's table on purpose, so that each can show up a mistake in the other. */
export interface Model {
  identity: string;
  mode?: Menu<'spectrum' | 'other'>;
  bandwidth: string;
  /** The bandwidths of one decade. */
  steps: number[];
  roundsDown?: boolean;
  widestRbwHz: number;
  highestHz: number;
  /** What a frequency without a unit is taken as. */
  bareHz?: { frequency: number; bandwidth: number };
  points: number;
  pointLimits?: [least: number, most: number];
  detector: Menu<Detection>;
  averaging?: Menu<Scale>;
  traceMode: Menu<TraceMode>;
  referenceLevel: string;
  attenuation: string;
  unit: string;
  sweepTime?: string;
  traceQuery: [header: string, parameter: string];
  traceText: 'list' | 'trailing-comma' | 'block' | 'block-without-line-end';
  /** What `*OPC?` does during a sweep. */
  completion: 'waits' | 'answers-at-once' | 'silent';
  hangsOnUnknownQuery?: boolean;
}

const E24 = [10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91];
const PEAKS = { POSitive: 'highest', NEGative: 'lowest', SAMPle: 'sample' } as const;
const HOLD_OR_WRITE = { MAXHold: 'max-hold', WRITe: 'write', AVERage: 'average' } as const;

const PLAIN: Model = {
  identity: 'Example Instruments,SA-1',
  bandwidth: '[:SENSe]:BANDwidth',
  steps: [10, 30],
  widestRbwHz: 3e6,
  highestHz: 3.2e9,
  points: 401,
  detector: ['[:SENSe]:DETector[:FUNCtion]', { ...PEAKS, RMS: 'rms' }],
  traceMode: [':TRACe[1]:MODE', HOLD_OR_WRITE],
  referenceLevel: ':DISPlay:WINDow:TRACe:Y[:SCALe]:RLEVel',
  attenuation: '[:SENSe]:POWer[:RF]:ATTenuation',
  unit: ':UNIT:POWer',
  sweepTime: '[:SENSe]:SWEep:TIME',
  traceQuery: [':TRACe[:DATA]', 'TRACE1'],
  traceText: 'list',
  completion: 'waits',
};

const ROHDE: Model = {
  ...PLAIN,
  detector: ['[:SENSe]:DETector[:FUNCtion]', { APEak: 'highest', ...PEAKS, RMS: 'rms', AVERage: 'voltage' }],
  traceMode: [':DISPlay[:WINDow]:TRACe[1]:MODE', HOLD_OR_WRITE],
  referenceLevel: ':DISPlay[:WINDow]:TRACe:Y[:SCALe]:RLEVel',
  attenuation: ':INPut:ATTenuation',
};

const RIGOL: Model = {
  ...PLAIN,
  roundsDown: true,
  traceMode: [':TRACe[1]:MODE', { MAXHold: 'max-hold', WRITe: 'write', POWeravg: 'average' }],
  referenceLevel: ':DISPlay:WINdow:TRACe:Y:SCALe:RLEVel',
};

export const MODELS: Record<string, Model> = {
  'x-series': {
    ...PLAIN,
    identity: 'Keysight Technologies,N9030B',
    mode: [':INSTrument[:SELect]', { SA: 'spectrum', PNOISE: 'other' }],
    steps: E24,
    widestRbwHz: 8e6,
    highestHz: 8.4e9,
    points: 1001,
    pointLimits: [2, 20_001],
    detector: ['[:SENSe]:DETector:TRACe[1]', { NORMal: 'highest', ...PEAKS, AVERage: 'average' }],
    averaging: ['[:SENSe]:AVERage:TYPE', { LOG: 'log', RMS: 'power', SCALar: 'voltage' }],
    traceMode: [':TRACe[1]:TYPE', { WRITe: 'write', MAXHold: 'max-hold', AVERage: 'average' }],
  },
  fieldfox: {
    ...PLAIN,
    identity: 'Keysight Technologies,N9916A',
    mode: [':INSTrument[:SELect]', { '"CAT"': 'other', '"NA"': 'other', '"SA"': 'spectrum' }],
    steps: [10, 15, 20, 30, 50, 75],
    highestHz: 14e9,
    pointLimits: [2, 10_001],
    detector: ['[:SENSe]:DETector:FUNCtion', { ...PEAKS, AVERage: 'average' }],
    averaging: ['[:SENSe]:AVERage:TYPE', { AUTO: 'log', LOG: 'log', POWer: 'power', VOLTage: 'voltage' }],
    traceMode: [':TRACe[1]:TYPE', { MAXH: 'max-hold', CLRW: 'write', AVG: 'average' }],
    unit: '[:SENSe]:AMPLitude:UNIT',
    sweepTime: '[:SENSe]:SWEep:MTIMe',
    traceQuery: [':TRACe[1]:DATA', ''],
  },
  fsv: {
    ...ROHDE,
    identity: 'Rohde&Schwarz,FSVA3044',
    steps: [10, 20, 30, 50],
    widestRbwHz: 10e6,
    highestHz: 44e9,
    points: 1001,
    pointLimits: [101, 32_001],
    averaging: ['[:SENSe]:AVERage:TYPE', { VIDeo: 'log', POWer: 'power' }],
  },
  fph: {
    ...ROHDE,
    identity: 'Rohde&Schwarz,FPH',
    bareHz: { frequency: 1e6, bandwidth: 1e9 },
    points: 711,
    sweepTime: undefined,
  },
  ssa3000x: {
    ...PLAIN,
    identity: 'Siglent Technologies,SSA3032X',
    bandwidth: '[:SENSe]:BWIDth',
    widestRbwHz: 1e6,
    points: 751,
    detector: ['[:SENSe]:DETector:TRACe[1][:FUNCtion]', { ...PEAKS, AVERage: 'average' }],
    averaging: ['[:SENSe]:AVERage:TYPE', { LOGPower: 'log', POWer: 'power', VOLTage: 'voltage' }],
    traceQuery: [':TRACe[:DATA]', '1'],
    traceText: 'trailing-comma',
    completion: 'answers-at-once',
  },
  dsa800: {
    ...RIGOL,
    identity: 'Rigol Technologies,DSA832E',
    widestRbwHz: 1e6,
    points: 601,
    pointLimits: [101, 3001],
    detector: [
      '[:SENSe]:DETector[:FUNCtion]',
      { ...PEAKS, NORMal: 'highest', RMS: 'rms', VAVerage: 'voltage' },
    ],
    traceText: 'block',
    hangsOnUnknownQuery: true,
  },
  rsa: {
    ...RIGOL,
    identity: 'Rigol Technologies,RSA3045',
    highestHz: 4.5e9,
    points: 801,
    pointLimits: [101, 10_001],
    // No source gives its keywords, so it is as a user would leave it after Clearsky's warning.
    detector: ['[:SENSe]:DETector:TRACe[1]', { RMS: 'rms', ...PEAKS }],
    sweepTime: undefined,
  },
  anritsu: {
    ...PLAIN,
    identity: 'Anritsu,MS2720T/9',
    highestHz: 9e9,
    points: 551,
    traceMode: [':TRACe[1]:OPERation', { MAXHold: 'max-hold', NORMal: 'write', AVERage: 'average' }],
    sweepTime: undefined,
    traceQuery: [':TRACe[:DATA]', '1'],
    traceText: 'block-without-line-end',
    completion: 'silent',
  },
  generic: PLAIN,
};
