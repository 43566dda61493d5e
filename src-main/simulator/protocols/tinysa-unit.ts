import { clamp } from '@shared/statistics';
import { fromDb } from '@shared/units/decibels';
import { SIMULATOR_MODEL } from '../../instruments/simulator-model';
import { BASIC_RBWS_HZ, modelledPointMs, RANGES, ULTRA_RBWS_HZ } from '../../instruments/tinysa/models';
import { detect, type Grid } from '../analyzer/detector';
import type { Bench } from './personality';
import { Random } from '../random';
import type { InputSignal } from '../sky/signals';

const OWN_NOISE_DBM_PER_HZ = -147;
const LOOKS_PER_POINT = 2;
const MAX_ARGUMENTS = 4;
const MAX_POINTS = 100_000;
const NO_SIGNAL: InputSignal = { floorMwPerHz: () => 0, floorPowerMw: 0, bands: [], tones: [] };

/** The settings and measurements of a tinySA Ultra or, for the model `basic`, a tinySA. It keeps no timer. */
export class TinySaUnit {
  private readonly isUltra: boolean;
  private readonly rbwsHz: number[];
  private readonly random: Random;
  private rbwHz = 600e3;
  private attenuationDb = 0;
  private offsetDb: number;
  private highestHz: number;

  constructor(private readonly bench: Bench) {
    this.isUltra = bench.model !== 'basic';
    this.rbwsHz = this.isUltra ? ULTRA_RBWS_HZ : BASIC_RBWS_HZ;
    this.offsetDb = this.isUltra ? 174 : 128;
    this.highestHz = (this.isUltra ? RANGES.ultraOff : RANGES.basicLow).highHz;
    this.random = new Random(bench.seed);
  }

  get pointMs(): number {
    return modelledPointMs(this.rbwHz);
  }

  /** The lines of the answer, or the sweep to make. */
  run(line: string): string[] | Grid {
    const [name = '', ...words] = line.trim().split(/ +/);
    if (words.length > MAX_ARGUMENTS) return [`too many arguments, max ${MAX_ARGUMENTS}`];
    const value = words.join(' ');
    switch (name) {
      case '':
        return [];
      case 'version':
        return this.isUltra
          ? [`tinySA4_${SIMULATOR_MODEL}`, 'HW Version:none']
          : [`tinySA_${SIMULATOR_MODEL}`];
      case 'pause':
      case 'resume':
        this.bench.panel.held = name === 'pause';
        return [];
      case 'rbw':
        return this.setRbw(value);
      case 'attenuate':
        if (value !== 'auto' && !(/^\d+$/.test(value) && Number(value) <= 31))
          return ['usage: attenuate 0..31|auto'];
        this.attenuationDb = Number(value) || 0;
        return [];
      case 'zero':
        if (!/^\d+$/.test(value)) return ['usage: zero {level}', `${this.offsetDb}dBm`];
        this.offsetDb = Number(value);
        return [];
      case 'mode':
        return this.setMode(value);
      case 'spur':
      case 'lna':
      case 'ultra':
        return this.setSwitch(name, value);
      case 'scanraw':
        return gridOf(words);
      default:
        return [`${name}?`];
    }
  }

  /** The points as `scanraw` sends them. Beyond its present range the unit sees only its own noise. */
  measure(grid: Grid): Buffer {
    const { sky, clock } = this.bench;
    const signal = grid.startHz > this.highestHz ? NO_SIGNAL : sky.signalAt(clock.monotonicMs());
    const ownNoiseMwPerHz = fromDb(OWN_NOISE_DBM_PER_HZ + this.attenuationDb);
    const settings = { rbwHz: this.rbwHz, looks: LOOKS_PER_POINT, ownNoiseMwPerHz };
    const bytes = Buffer.alloc(3 * grid.pointCount, 'x');
    detect(signal, grid, settings, this.random).forEach((levelDbm, point) => {
      const value = Math.round(32 * (levelDbm + this.offsetDb));
      bytes.writeUInt16LE(clamp(value, 0, 0xffff), 3 * point + 1);
    });
    return bytes;
  }

  private setRbw(value: string): string[] {
    const [leastHz, mostHz] = [this.isUltra ? 200 : 2e3, this.rbwsHz.at(-1)!];
    const askedHz = value === 'auto' ? mostHz : 1000 * Number(value);
    if (!(askedHz >= leastHz && askedHz <= mostHz)) {
      const actual = this.rbwHz < 1000 ? `${this.rbwHz}Hz` : `${this.rbwHz / 1000}kHz`;
      return [`usage: rbw ${leastHz / 1000}..${mostHz / 1000}|auto`, actual];
    }
    this.rbwHz = this.rbwsHz.find((rbwHz) => rbwHz >= askedHz)!;
    return [];
  }

  private setMode(value: string): string[] {
    const high = value === 'high input' && !this.isUltra;
    if (!high && value !== 'low input') return ['usage: mode low|high input'];
    if (!this.isUltra) this.highestHz = (high ? RANGES.basicHigh : RANGES.basicLow).highHz;
    return [];
  }

  /** The preamplifier and spur removal are accepted, and change nothing. */
  private setSwitch(name: string, value: string): string[] {
    if (!this.isUltra && name !== 'spur') return [`${name}?`];
    const choices = name === 'spur' && this.isUltra ? ['on', 'off', 'auto'] : ['on', 'off'];
    if (!choices.includes(value)) return [`usage: ${name} ${choices.join('|')}`];
    if (name === 'ultra') this.highestHz = (value === 'on' ? RANGES.ultra : RANGES.ultraOff).highHz;
    return [];
  }
}

function gridOf(words: string[]): Grid | string[] {
  const [startHz = NaN, stopHz = NaN, pointCount = 450] = words.map(Number);
  if (![startHz, stopHz, pointCount].every(Number.isSafeInteger) || pointCount < 1 || pointCount > MAX_POINTS)
    return ['usage: scanraw {start(Hz)} {stop(Hz)} [points] [options]'];
  if (startHz > stopHz) return ['frequency range is invalid'];
  return { startHz, stepHz: Math.floor((stopHz - startHz) / pointCount), pointCount };
}
