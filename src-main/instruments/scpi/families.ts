/** A setting made by keyword. The keywords are tried in turn until one is taken. */
export interface Choice {
  header: string;
  keywords: string[];
}

/** How one family of analyzers differs from the others. A null is a command that no source gives. */
export interface Family {
  maker: RegExp;
  model: RegExp;
  /** Selects spectrum analysis, and answers when that is done. */
  mode: string | null;
  rbw: string;
  vbw: string;
  referenceLevel: string;
  hertzSuffix: string;
  /** A list is all the RBWs that there are. `1-3-10` only predicts the rounding. */
  rbwSteps: number[] | '1-3-10' | 'fine';
  /** A fixed count is a first guess, which the first trace corrects. */
  points: { most: number; settable: boolean };
  detector: Choice;
  averaging: Choice | null;
  /** Its average detector works on the scale of the averaging type, and so is RMS only with power. */
  detectorFollowsAveraging: boolean;
  plainTrace: Choice;
  unit: Choice;
  textFormat: string;
  sweepTimeQuery: string | null;
  /** Sent before `completion`. */
  trigger: string | null;
  /** `timed` also waits out the sweep time, as the reply may come early. `polled` reads a status register. */
  completion: { query: string; kind: 'reply' | 'timed' | 'polled' };
  /** Tried in turn until one is answered. */
  traceQueries: string[];
  hangsOnUnknownQuery: boolean;
}

const choice = (header: string, ...keywords: string[]): Choice => ({ header, keywords });

/** 1 Hz to 3 MHz. */
export const ONE_THREE_TEN_HZ = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6].flatMap((hz) => [hz, 3 * hz]);

/** The forms that most families share. The rows below give only their differences from it. */
export const GENERIC: Family = {
  maker: /./,
  model: /./,
  mode: null,
  rbw: ':BAND:RES',
  vbw: ':BAND:VID',
  referenceLevel: ':DISP:WIND:TRAC:Y:RLEV',
  hertzSuffix: '',
  rbwSteps: '1-3-10',
  points: { most: 501, settable: false },
  detector: choice(':DET', 'RMS', 'SAMP'),
  averaging: null,
  detectorFollowsAveraging: false,
  plainTrace: choice(':TRAC1:MODE', 'WRIT'),
  unit: choice(':UNIT:POW', 'DBM'),
  textFormat: ':FORM ASC',
  sweepTimeQuery: ':SWE:TIME?',
  trigger: ':INIT:IMM',
  completion: { query: '*OPC?', kind: 'timed' },
  traceQueries: [':TRAC:DATA? TRACE1', ':TRAC:DATA? 1', ':TRAC1:DATA?'],
  hangsOnUnknownQuery: false,
};

const KEYSIGHT = /keysight|agilent/i;

const ROHDE: Family = {
  ...GENERIC,
  maker: /rohde|^r&s/i,
  plainTrace: choice('DISP:TRAC:MODE', 'WRIT'),
  textFormat: 'FORM ASC',
  sweepTimeQuery: null,
  completion: { query: '*OPC?', kind: 'reply' },
  traceQueries: ['TRAC? TRACE1'],
};

const ROHDE_HANDHELD: Family = {
  ...ROHDE,
  rbw: 'BAND',
  vbw: 'BAND:VID',
  referenceLevel: 'DISP:TRAC:Y:RLEV',
  hertzSuffix: 'HZ',
  detector: choice('DET', 'RMS'),
  trigger: 'INIT:IMM',
};

const RIGOL: Family = {
  ...GENERIC,
  maker: /rigol/i,
  referenceLevel: ':DISP:WIN:TRAC:Y:SCAL:RLEV',
  textFormat: ':FORM:TRAC:DATA ASC',
  trigger: null,
  completion: { query: ':INIT:IMM;*OPC?', kind: 'reply' },
  traceQueries: [':TRAC:DATA? TRACE1'],
};

const DSA800: Family = {
  ...RIGOL,
  rbwSteps: ONE_THREE_TEN_HZ.filter((hz) => hz >= 10 && hz <= 1e6),
  hangsOnUnknownQuery: true,
};

/** The first that matches the identity is used. */
export const FAMILIES: Family[] = [
  {
    ...GENERIC,
    maker: KEYSIGHT,
    model: /^N90[0-4]\d[A-Z]/i,
    rbwSteps: 'fine',
    points: { most: 20_001, settable: true },
    detector: choice(':DET:TRAC', 'AVER', 'SAMP'),
    averaging: choice(':AVER:TYPE', 'RMS'),
    detectorFollowsAveraging: true,
    plainTrace: choice(':TRAC:TYPE', 'WRIT'),
    sweepTimeQuery: null,
    completion: { query: '*OPC?', kind: 'reply' },
    traceQueries: [':TRAC:DATA? TRACE1'],
  },
  {
    ...GENERIC,
    maker: KEYSIGHT,
    model: /^N99\d\d/i,
    mode: 'INST "SA";*OPC?',
    rbwSteps: 'fine',
    points: { most: 10_001, settable: true },
    detector: choice('DET:FUNC', 'AVER'),
    averaging: choice('AVER:TYPE', 'POW'),
    detectorFollowsAveraging: true,
    plainTrace: choice('TRAC1:TYPE', 'CLRW'),
    unit: choice('AMPL:UNIT', 'DBM'),
    textFormat: 'FORM:DATA ASC,0',
    sweepTimeQuery: 'SWE:MTIM?',
    trigger: null,
    completion: { query: 'INIT;*OPC?', kind: 'reply' },
    traceQueries: ['TRAC1:DATA?'],
  },
  {
    ...ROHDE,
    model: /^FS[VW]/i,
    referenceLevel: 'DISP:WIND:TRAC:Y:SCAL:RLEV',
    rbwSteps: 'fine',
    points: { most: 10_001, settable: true },
    detector: choice('DET:FUNC', 'RMS', 'SAMP'),
    averaging: choice('AVER:TYPE', 'POW'),
    trigger: 'INIT;*WAI',
  },
  { ...ROHDE_HANDHELD, model: /^FPH/i, points: { most: 711, settable: false } },
  { ...ROHDE_HANDHELD, model: /^FPC/i, points: { most: 1183, settable: false } },
  {
    ...GENERIC,
    maker: /siglent/i,
    model: /^SSA3/i,
    rbw: ':BWID',
    vbw: ':BWID:VID',
    points: { most: 751, settable: false },
    detector: choice(':DET:TRAC1', 'AVER'),
    averaging: choice(':AVER:TYPE', 'POW'),
    detectorFollowsAveraging: true,
    trigger: ':INIT',
    traceQueries: [':TRAC? 1'],
  },
  { ...DSA800, model: /^DSA8(32|75)/i, points: { most: 3001, settable: true } },
  // The DSA815, and any relative that the generic profile's doubtful queries might hang.
  { ...DSA800, model: /^DSA/i, points: { most: 601, settable: false } },
  {
    ...RIGOL,
    model: /^RSA[35]/i,
    points: { most: 10_001, settable: true },
    detector: choice(':DET:TRAC1'),
    sweepTimeQuery: null,
  },
  {
    ...GENERIC,
    maker: /anritsu/i,
    // Bench models, such as the MS2830A, speak another dialect.
    model: /^(MS2[07]\d\d|MT82\d\d|S\d{3}[A-Z])/i,
    referenceLevel: ':DISP:WIND:TRAC:Y:SCAL:RLEV',
    points: { most: 551, settable: false },
    plainTrace: choice(':TRAC1:OPER', 'NORM'),
    textFormat: ':FORM:DATA ASC',
    sweepTimeQuery: null,
    trigger: ':INIT',
    completion: { query: ':STAT:OPER?', kind: 'polled' },
    traceQueries: [':TRAC:DATA? 1'],
  },
];
