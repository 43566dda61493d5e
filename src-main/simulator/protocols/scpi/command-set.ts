import { clamp } from '@shared/statistics';
import type { Menu, Model } from './models';
import type { SweptAnalyzer } from './swept-analyzer';
import { keywordIn, quantityIn, ScpiError, shortForm } from './syntax';

export interface Handler {
  /** In a manual's notation. */
  header: string;
  set?(parameter: string): void;
  query?(parameter: string): string;
}

/** Into 50 Ω. */
const UNIT_OFFSETS_DB = { DBM: 0, DBMV: 46.99, DBUV: 106.99 };
const SWITCH = { ON: true, OFF: false, '1': true, '0': false };
const SWEEP_COMPLETE_BIT = 256;

/** Applies the first keyword at once, as the state in which the instrument is found. */
export function menuHandler<T>([header, keywords]: Menu<T>, apply: (meaning: T) => void): Handler {
  let chosen = '';
  const choose = (notation: string): void => apply(keywords[(chosen = notation)]!);
  choose(Object.keys(keywords)[0]!);
  return {
    header,
    set: (parameter) => choose(keywordIn(parameter, Object.keys(keywords))),
    query: () => shortForm(chosen),
  };
}

/** The commands of a model's spectrum mode. */
export function spectrumCommands(model: Model, analyzer: SweptAnalyzer): Handler[] {
  let offsetDb = 0;
  const numeric = (
    header: string,
    factors: Record<string, number>,
    read: () => number,
    write: (value: number) => void,
  ): Handler => ({
    header,
    set: (parameter) => write(quantityIn(parameter, factors)),
    query: () => read().toExponential(11).toUpperCase(),
  });
  const hertz = (bare = 1): Record<string, number> => ({ '': bare, HZ: 1, KHZ: 1e3, MHZ: 1e6, GHZ: 1e9 });
  const frequency = (node: string, read: () => number, write: (hz: number) => void): Handler =>
    numeric(`[:SENSe]:FREQuency:${node}`, hertz(model.bareHz?.frequency), read, write);
  const bandwidth = (node: string, read: () => number, write: (hz: number) => void): Handler =>
    numeric(model.bandwidth + node, hertz(model.bareHz?.bandwidth), read, write);
  const startHz = (): number => analyzer.centerHz - analyzer.spanHz / 2;
  const stopHz = (): number => analyzer.centerHz + analyzer.spanHz / 2;
  const setEdges = (lowHz: number, highHz: number): void =>
    analyzer.tune((lowHz + highHz) / 2, highHz - lowHz);
  const { averaging, pointLimits, sweepTime } = model;

  // prettier-ignore
  const handlers: (Handler | undefined)[] = [
    frequency('CENTer', () => analyzer.centerHz, (hz) => analyzer.tune(hz, analyzer.spanHz)),
    frequency('SPAN', () => analyzer.spanHz, (hz) => analyzer.tune(analyzer.centerHz, hz)),
    frequency('STARt', startHz, (hz) => setEdges(hz, Math.max(hz + 100, stopHz()))),
    frequency('STOP', stopHz, (hz) => setEdges(Math.min(hz - 100, startHz()), hz)),
    bandwidth('[:RESolution]', () => analyzer.rbwHz, (hz) => analyzer.setRbw(hz)),
    bandwidth(':VIDeo', () => analyzer.vbwHz, (hz) => analyzer.setVbw(hz)),
    numeric(model.referenceLevel, { '': 1, DBM: 1 }, () => analyzer.referenceLevelDbm,
      (dbm) => (analyzer.referenceLevelDbm = clamp(dbm, -100, 30))),
    numeric(model.attenuation, { '': 1, DB: 1 }, () => analyzer.attenuationDb,
      (db) => (analyzer.attenuationDb = clamp(Math.round(db), 0, 50))),
    pointLimits && numeric('[:SENSe]:SWEep:POINts', { '': 1 }, () => analyzer.points,
      (count) => (analyzer.points = clamp(Math.round(count), ...pointLimits))),
    menuHandler(model.detector, (detection) => (analyzer.detection = detection)),
    averaging && menuHandler(averaging, (scale) => (analyzer.scale = scale)),
    menuHandler(model.traceMode, (mode) => (analyzer.traceMode = mode)),
    menuHandler([model.unit, UNIT_OFFSETS_DB], (db) => (offsetDb = db)),
    { header: ':FORMat[:TRACe][:DATA]', set: (format) => keywordIn(format, ['ASCii[,0]']), query: () => 'ASC' },
    {
      header: ':INITiate:CONTinuous',
      set: (state) => analyzer.setContinuous(SWITCH[keywordIn(state, Object.keys(SWITCH)) as keyof typeof SWITCH]),
      query: () => String(Number(analyzer.isContinuous)),
    },
    { header: ':INITiate[:IMMediate]', set: () => analyzer.trigger() },
    { header: ':STATus:OPERation', query: () => String(analyzer.remainingMs > 0 ? 0 : SWEEP_COMPLETE_BIT) },
    sweepTime === undefined ? undefined : { header: sweepTime, query: () => String(analyzer.sweepTimeMs / 1000) },
    {
      header: model.traceQuery[0],
      query(name) {
        keywordIn(name, [model.traceQuery[1]]);
        return traceText(model, analyzer.levelsDbm(), offsetDb);
      },
    },
  ];
  return handlers.filter((handler) => handler !== undefined);
}

function traceText(model: Model, levelsDbm: Float32Array | null, offsetDb: number): string {
  const inBlock = model.traceText.startsWith('block');
  if (!levelsDbm && inBlock) return '#0';
  if (!levelsDbm) throw new ScpiError(-230, 'Data corrupt or stale');
  const fields = Array.from(levelsDbm, (level) => (level + offsetDb).toExponential(5));
  if (!inBlock) return fields.join() + (model.traceText === 'trailing-comma' ? ',' : '');
  const list = ` ${fields.join(', ')}`;
  return `#9${String(list.length).padStart(9, '0')}${list}`;
}
