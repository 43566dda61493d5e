import type { AppliedSettings } from '@shared/instruments/sweep-settings';
import { formatFrequency } from '@shared/units/format';
import { SIMULATOR_MODEL } from '../../instruments/simulator-model';
import {
  MAX_FREQUENCY_HZ,
  MIN_FREQUENCY_HZ,
  nearest,
  rbwChoicesHz,
  REFERENCE_LEVELS_DBM,
  VBWS_HZ,
} from '../analyzer/analyzer-limits';
import { answerCommands } from './command-stream';
import { formatLevels } from './level-text';
import { NraStream, STREAM_BANDWIDTHS_HZ } from './nra-stream';
import type { FrontPanel, Personality } from './personality';
import { SimulatedAnalyzer } from '../analyzer/simulated-analyzer';
import type { StreamSettings } from '../analyzer/stream-synthesiser';

const CODE = {
  ok: 0,
  adjusted: 201,
  unknownCommand: 401,
  badParameter: 402,
  wrongParameterCount: 403,
  outOfRange: 404,
  remoteOff: 410,
  wrongMode: 411,
  noData: 426,
  modeUnavailable: 432,
};
const DEVICE_INFO = `"${SIMULATOR_MODEL}","SIM","SIM-0001","0","V1.0.0",01.01.26,01.01.26,01.01.27`;

/** A return code alone, or the lines of a successful query. */
type Answer = number | string[];
type Handler = [parameterCount: number, handle: (parameters: string[]) => Answer | Promise<Answer>];

/** The Narda NRA's remote protocol, on any byte stream. */
export const NRA_PERSONALITY: Personality = {
  models: ['nra'],
  serve(stream, bench) {
    const { sky, clock, seed, panel } = bench;
    const iq = new NraStream(bench);
    stream.once('close', () => iq.close());
    const personality = new NraPersonality(new SimulatedAnalyzer(sky, clock, seed), iq, panel);
    answerCommands(stream, ';', (command) => personality.reply(command));
  },
};

class NraPersonality {
  private remote = false;
  private mode: 'SPECTRUM' | 'IQSTREAM' = 'SPECTRUM';
  private lineBreak = '\r';
  /** Reported even while the video filter is off. */
  private vbwHz = 10_000;

  private readonly handlers: Record<string, Handler> = {
    REMOTE: [1, ([state]) => this.setRemote(state)],
    'REMOTE?': [0, () => [this.remote ? 'ON' : 'OFF']],
    REMOTE_NEWLINE: [1, ([name]) => this.setLineBreak(name)],
    'DEV_INFO?': [0, () => [DEVICE_INFO]],
    MODE: [1, ([mode]) => this.setMode(mode)],
    'MODE?': [0, () => [this.mode]],
    UNIT: [1, ([unit]) => (unit === 'DBM' ? CODE.ok : CODE.badParameter)],
    'RL_LIST?': [0, () => list(REFERENCE_LEVELS_DBM, (level) => `${level} dBm`)],
    'RBW_LIST?': [0, () => list(rbwChoicesHz(this.analyzer.settings.spanHz), formatFrequency)],
    'VBW_LIST?': [0, () => list(VBWS_HZ, formatFrequency)],
    SPECTRUM_CONFIG: [6, (parameters) => this.configure(parameters)],
    'SPECTRUM_CONFIG?': [0, () => this.configuration()],
    'SPECTRUM?': [1, ([name]) => this.trace(name)],
    'SPECTRUM_TRACE?': [2, ([count, name]) => (count === '1' ? this.trace(name) : CODE.badParameter)],
    STREAM_SETUP: [3, (parameters) => this.setUpStream(parameters)],
    STREAM_STATE: [1, ([state]) => this.setStreamState(state)],
    'IQSTREAM_RBW_LIST?': [0, () => list(STREAM_BANDWIDTHS_HZ, formatFrequency)],
    IQSTREAM_RBW: [1, ([hz]) => this.tuneStream('bandwidthHz', hz, STREAM_BANDWIDTHS_HZ)],
    IQSTREAM_RL: [1, ([level]) => this.tuneStream('referenceLevelDbm', level, REFERENCE_LEVELS_DBM)],
    IQSTREAM_FCENT: [1, ([hz]) => this.tuneStream('centerHz', hz)],
  };

  constructor(
    private readonly analyzer: SimulatedAnalyzer,
    private readonly iq: NraStream,
    private readonly panel: FrontPanel,
  ) {}

  reply(command: string): string | Promise<string> {
    const answer = this.answer(command.trim().toUpperCase());
    return answer instanceof Promise ? answer.then((each) => this.textOf(each)) : this.textOf(answer);
  }

  private textOf(answer: Answer): string {
    if (typeof answer === 'number') return `${answer};${this.lineBreak}`;
    const separator = answer.length > 1 ? `,${this.lineBreak}` : ',';
    return `${[...answer, CODE.ok].join(separator)};${this.lineBreak}`;
  }

  private answer(command: string): Answer | Promise<Answer> {
    const [, name = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(command) ?? [];
    const handler = this.handlers[name];
    if (!handler) return CODE.unknownCommand;
    if (!this.remote && !name.startsWith('REMOTE')) return CODE.remoteOff;
    if (name.includes(this.mode === 'SPECTRUM' ? 'STREAM' : 'SPECTRUM')) return CODE.wrongMode;
    const [parameterCount, handle] = handler;
    const parameters = rest === '' ? [] : rest.split(',').map((parameter) => parameter.trim());
    return parameters.length === parameterCount ? handle(parameters) : CODE.wrongParameterCount;
  }

  private setRemote(state: string | undefined): Answer {
    if (state !== 'ON' && state !== 'OFF') return CODE.badParameter;
    this.remote = this.panel.held = state === 'ON';
    return CODE.ok;
  }

  private setMode(mode: string | undefined): Answer {
    if (mode !== 'SPECTRUM' && mode !== 'IQSTREAM') return CODE.modeUnavailable;
    if (mode === 'SPECTRUM') this.iq.close();
    this.mode = mode;
    return CODE.ok;
  }

  private async setUpStream([protocol, host, portText]: string[]): Promise<Answer> {
    const port = Number(portText);
    if (protocol !== 'TCP' || host !== '""' || !Number.isInteger(port)) return CODE.badParameter;
    return port >= 1024 && port <= 65_535 && (await this.iq.listen(port)) ? CODE.ok : CODE.outOfRange;
  }

  private setStreamState(state: string | undefined): Answer {
    if (state === 'ON') return this.iq.start() ? CODE.ok : CODE.wrongMode;
    if (state !== 'OFF') return CODE.badParameter;
    this.iq.stop();
    return CODE.ok;
  }

  /** Without choices, any frequency within the analyzer's range will do. */
  private tuneStream(setting: keyof StreamSettings, text: string | undefined, choices?: number[]): Answer {
    const wanted = Number(text);
    if (!Number.isFinite(wanted)) return CODE.badParameter;
    if (!choices && (wanted < MIN_FREQUENCY_HZ || wanted > MAX_FREQUENCY_HZ)) return CODE.outOfRange;
    const value = choices ? nearest(choices, wanted) : Math.round(wanted);
    this.iq.settings = { ...this.iq.settings, [setting]: value };
    return value === wanted ? CODE.ok : CODE.adjusted;
  }

  private setLineBreak(name: string | undefined): Answer {
    if (name !== 'CR' && name !== 'LF') return CODE.badParameter;
    this.lineBreak = name === 'CR' ? '\r' : '\n';
    return CODE.ok;
  }

  private configure(parameters: string[]): Answer {
    const video = parameters[3];
    const numbers = parameters.map((text) => (text === '' ? NaN : Number(text)));
    const [centerHz = NaN, spanHz = NaN, rbwHz = NaN, , vbwHz = NaN, referenceLevelDbm = NaN] = numbers;
    const numeric = [centerHz, spanHz, rbwHz, vbwHz, referenceLevelDbm].every(Number.isFinite);
    if (!numeric || (video !== 'ON' && video !== 'OFF')) return CODE.badParameter;
    if (centerHz < MIN_FREQUENCY_HZ || centerHz > MAX_FREQUENCY_HZ || Math.min(spanHz, rbwHz, vbwHz) <= 0) {
      return CODE.outOfRange;
    }
    const wanted = { centerHz, spanHz, rbwHz, vbwHz: video === 'ON' ? vbwHz : null, referenceLevelDbm };
    this.analyzer.tune(wanted);
    const { settings } = this.analyzer;
    this.vbwHz = settings.vbwHz ?? vbwHz;
    const keys = Object.keys(wanted) as (keyof AppliedSettings)[];
    return keys.every((key) => settings[key] === wanted[key]) ? CODE.ok : CODE.adjusted;
  }

  private configuration(): Answer {
    const { centerHz, spanHz, rbwHz, vbwHz, referenceLevelDbm } = this.analyzer.settings;
    return [[centerHz, spanHz, rbwHz, vbwHz === null ? 'OFF' : 'ON', this.vbwHz, referenceLevelDbm].join()];
  }

  /** The averaging count is fixed at one, so AVG is the last sweep too. */
  private trace(name: string | undefined): Answer {
    if (name !== 'ACT' && name !== 'AVG') return CODE.badParameter;
    const sweep = this.analyzer.lastSweep();
    if (!sweep) return CODE.noData;
    return [
      [sweep.counter, sweep.sweepTimeMs, 100, 0, sweep.startHz, sweep.stepHz, 1].join(),
      [name, sweep.overloaded ? 'YES' : 'NO', sweep.pointCount].join(),
      formatLevels(sweep.levelsDbm),
    ];
  }
}

function list(values: number[], label: (value: number) => string): string[] {
  return [String(values.length), ...values.map((value) => `"${label(value)}",${value}`)];
}
