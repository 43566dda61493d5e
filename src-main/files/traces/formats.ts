import { anritsu } from './anritsu';
import { fieldFox } from './fieldfox';
import type { TraceFormat } from './format';
import { keysightEsa } from './keysight-esa';
import { keysightN9340 } from './keysight-n9340';
import { keysightXSeries } from './keysight-x-series';
import { plainColumns } from './plain-columns';
import { rigolDsa } from './rigol';
import { rsAscii } from './rs-ascii';
import { rsHandheld } from './rs-handheld';
import { rtlPowerFftw } from './rtl-power-fftw';
import { siglent } from './siglent';
import { sweepLog } from './sweep-log';
import { sweepRows } from './sweep-rows';
import { tektronix } from './tektronix';
import { tinySa } from './tinysa';

/** The first that recognises a file reads it, so the least particular come last. */
export const TRACE_FORMATS: TraceFormat[] = [
  anritsu,
  fieldFox,
  tektronix,
  keysightXSeries,
  keysightEsa,
  keysightN9340,
  siglent,
  rigolDsa,
  rsAscii,
  rsHandheld,
  rtlPowerFftw,
  sweepLog,
  sweepRows,
  tinySa,
  plainColumns,
];
