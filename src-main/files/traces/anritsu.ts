import { UserError } from '@shared/errors';
import { UNKNOWN_SETTINGS } from '@shared/spectrum/trace';
import { parseNumber } from '@shared/units/parse';
import type { Point } from '../even-grid';
import {
  CUT_SHORT_NOTE,
  frequencyIn,
  frequencyUnitHz,
  readFrequencyHz,
  readLevel,
  readTimeMs,
} from './cells';
import type { FileFacts, Series, TraceFormat } from './format';
import { refuseOtherAxis } from './not-a-spectrum';

type Settings = Map<string, string>;

/** `KEY=value` in a .spa file, `KEY,value` in a CSV file. */
function cellsOf(line: string): string[] {
  // In `P_0=-52,8 , 950,0 MHz` only the comma with a space beside it separates.
  const hasDecimalCommas = /^P_\d+=-?\d+,\d+ ,/.test(line);
  const separator = /[;\t]/.test(line) ? /[=;\t]/ : hasDecimalCommas ? /=| ,/ : /[=,]/;
  return line.split(separator).map((cell) => cell.trim());
}

function readPoint([, level = '', frequency = '', unitCell = '']: string[], line: number): Point {
  refuseOtherAxis(unitCell || (/[a-zµ]{1,4}$/i.exec(frequency.slice(-8))?.[0] ?? ''));
  const frequencyHz = readFrequencyHz(frequency, line, frequencyUnitHz(unitCell) ?? 1e6);
  return { line, frequencyHz, level: readLevel(level, line) };
}

function seriesOf(name: string, points: Point[], setups: Map<string, Settings>, facts: FileFacts): Series {
  const stated = (key: string): string => (setups.get(name)?.get(key) ?? setups.get('')!.get(key)) || '';
  const inDbm = parseNumber(stated('UNITS')) === 0;
  if (!inDbm && stated('UNITS') !== '') {
    facts.notes.add(
      `Anritsu’s unit code ${parseNumber(stated('UNITS'))} is not known. Save the trace in dBm.`,
    );
  }
  facts.instrument ??= stated('MODEL').slice(0, 60) || null;
  facts.notes.add('Anritsu saves the detector as a code, which is not read; its default is peak.');
  const rbwHz = frequencyIn(stated('RBW'), 1e6);
  return {
    label: `Trace ${name}`,
    points,
    unit: inDbm ? 'dBm' : null,
    settings: { ...UNKNOWN_SETTINGS, rbwHz: rbwHz !== null && rbwHz > 0 ? rbwHz : null },
    timeMs: readTimeMs(stated('DATE'), facts.notes),
  };
}

export const anritsu: TraceFormat = {
  name: 'Anritsu .spa or CSV',
  recognises: (head) => /^<ANRITSU>|^# ?Begin TRACE \w (Setup|Data)/im.test(head),
  read(text, facts) {
    const setups = new Map<string, Settings>([['', new Map()]]);
    const traces = new Map<string, Point[]>();
    let settings = setups.get('');
    let points: Point[] | undefined;
    const lines = text.replace(/["\0]/g, '').split(/\r\n|\r|\n/);
    for (const [index, line] of lines.entries()) {
      const [, name = '', part = ''] = /^\s*# ?Begin TRACE (\w) (Setup|Data)/i.exec(line) ?? [];
      const cells = cellsOf(line);
      if (/setup/i.test(part)) setups.set(name, (settings = new Map()));
      else if (part) traces.set(name, (points = []));
      else if (/^# ?(Setup|Data) Done/i.test(cells[0]!)) [settings, points] = [undefined, undefined];
      else if (!points) settings?.set(cells[0]!.toUpperCase(), cells[1] ?? '');
      else if (index === lines.length - 1 && line !== '' && !/hz/i.test(line))
        facts.notes.add(CUT_SHORT_NOTE);
      else if (/^P_\d+$/i.test(cells[0]!)) points.push(readPoint(cells, index + 1));
    }
    if (traces.size === 0) {
      throw new UserError('This Anritsu file holds no spectrum: it has no "# Begin TRACE A Data" section.');
    }
    return [...traces].map(([name, each]) => seriesOf(name, each, setups, facts));
  },
};
