import type {
  AnalyzerCapabilities,
  AnalyzerIdentity,
  SweepRequest,
} from '@shared/instruments/sweep-settings';
import { UNKNOWN_SETTINGS } from '@shared/spectrum/trace';
import type { Clock } from '@shared/time/clock';
import { formatFrequency } from '@shared/units/format';
import { describeAdjustments } from '../adjustments';
import {
  type Analyzer,
  type ConnectOptions,
  LinkError,
  RefusalError,
  type SegmentShape,
  type Sweep,
} from '../analyzer';
import { sendStartupCommands } from '../startup-commands';
import type { Transport } from '../transports/transport';
import { BASIC_RBWS_HZ, identify, RANGES, ULTRA_RBWS_HZ } from './models';
import { figureIn, refusalIn, scanReply } from './replies';
import { REPLY_LIMIT_MS, Shell } from './shell';
import { tinySaStartup } from './startup-commands';
import { gridFor, scanCommand, type ScanGrid, SweepPlanner } from './sweep-planner';

/** Left at a fine RBW, the unit's own wide sweep would look frozen. */
const RELEASE = ['rbw auto', 'resume'];
const VALUES_PER_DB = 32;
const UNATTENUATED_LEVEL_DBM = -10;
const MAX_ATTENUATION_DB = 31;
const MAX_POINTS = 30_000;
/** How many times slower than expected a sweep may be. */
const SWEEP_PATIENCE = 20;
/** An RBW further than this factor from the one that we set is not a rounding of it. */
const RBW_ROUNDING = 1.5;

export async function connectTinySa(transport: Transport, options: ConnectOptions): Promise<Analyzer> {
  const shell = new Shell(transport, options);
  let farewell: string[] = [];
  try {
    const { identity, isUltra } = identify(await shell.synchronise(), transport.name);
    farewell = RELEASE;
    const { capabilities, warnings } = await prepare(shell, isUltra, options.startupCommands);
    return new TinySaAnalyzer(shell, options.clock, identity, capabilities, warnings);
  } catch (error) {
    await shell.close(farewell);
    throw error;
  }
}

async function prepare(
  shell: Shell,
  isUltra: boolean,
  startupCommands: string[],
): Promise<{ capabilities: AnalyzerCapabilities & { rbwsHz: number[] }; warnings: string[] }> {
  const refusal = refusalIn(await shell.lines('mode low input'));
  if (refusal !== null) throw new LinkError(`The tinySA refused "mode low input": ${refusal}`);
  const { taken, warnings } = await sendStartupCommands(tinySaStartup(shell), startupCommands);
  // The basic model's inputs are two sockets, so the choice is the user's and never ours.
  const highInput = taken.findLast((command) => command.startsWith('mode')) === 'mode high input';
  let range = highInput ? RANGES.basicHigh : RANGES.basicLow;
  if (isUltra) {
    range = refusalIn(await shell.lines('ultra on')) === null ? RANGES.ultra : RANGES.ultraOff;
    if (range === RANGES.ultraOff) warnings.push('The tinySA refused "ultra on", so it cannot reach L band.');
  }
  const hasReferenceLevel = !highInput && !taken.some((command) => command.startsWith('attenuate'));
  const rbwsHz = isUltra ? ULTRA_RBWS_HZ : BASIC_RBWS_HZ;
  await shell.lines('pause');
  return { capabilities: { range, rbwsHz, hasVbw: false, hasReferenceLevel, calibrated: true }, warnings };
}

class TinySaAnalyzer implements Analyzer {
  private readonly planner: SweepPlanner;
  private readonly sent = new Map<string, number>();
  private offsetDb: number | null = null;

  constructor(
    private readonly shell: Shell,
    private readonly clock: Clock,
    readonly identity: AnalyzerIdentity,
    readonly capabilities: AnalyzerCapabilities & { rbwsHz: number[] },
    readonly warnings: string[],
  ) {
    this.planner = new SweepPlanner(capabilities.rbwsHz);
  }

  segmentFor(request: SweepRequest): SegmentShape | null {
    return this.planner.segmentFor(request);
  }

  async sweep(request: SweepRequest): Promise<Sweep> {
    const sweep = (await this.trySweep(request)) ?? (await this.trySweep(request));
    if (sweep) return sweep;
    throw new RefusalError(
      'The tinySA’s sweeps are interrupted or its RBW changes. Is someone using its screen?',
    );
  }

  close(): Promise<void> {
    return this.shell.close(RELEASE);
  }

  /** Null when someone at the unit got in the way. */
  private async trySweep(request: SweepRequest): Promise<Sweep | null> {
    const askedRbwHz = this.planner.rbwFor(request);
    const grid = gridFor(request, askedRbwHz);
    this.checkReach(grid);
    this.offsetDb ??= figureIn(await this.shell.lines('zero'), 'dBm');
    const { offsetDb } = this;
    await this.set('rbw', askedRbwHz / 1000);
    const referenceLevelDbm = await this.attenuateFor(request.referenceLevelDbm);

    const values = await this.scan(grid, askedRbwHz);
    // Read after every sweep, as the unit's screen cannot be locked.
    const rbwHz = values && figureIn(await this.shell.lines('rbw'), 'Hz');
    if (!values || !rbwHz || Math.abs(Math.log(rbwHz / askedRbwHz)) > Math.log(RBW_ROUNDING)) {
      await this.regainControl();
      return null;
    }
    const applied = { ...request, rbwHz, vbwHz: null, referenceLevelDbm };
    return {
      trace: {
        startHz: grid.startHz,
        stepHz: grid.stepHz,
        levels: Float32Array.from(values, (value) => value / VALUES_PER_DB - offsetDb),
        unit: 'dBm',
        settings: { ...UNKNOWN_SETTINGS, rbwHz },
        overloaded: null,
        timeMs: this.clock.nowMs(),
      },
      applied,
      adjustments: describeAdjustments({ ...request, vbwHz: null }, applied),
    };
  }

  private checkReach({ startHz, stepHz, points }: ScanGrid): void {
    const { lowHz, highHz } = this.capabilities.range!;
    if (startHz < lowHz || startHz + (points - 1) * stepHz > highHz + 1)
      throw new RefusalError(`This tinySA covers ${formatFrequency(lowHz)} to ${formatFrequency(highHz)}.`);
    if (points > MAX_POINTS) throw new RefusalError('The span is too wide for one sweep at this RBW.');
  }

  /** Returns the reference level, held to what the attenuator can follow. */
  private async attenuateFor(askedDbm: number): Promise<number> {
    if (!this.capabilities.hasReferenceLevel) return askedDbm;
    const levelDbm = Math.min(askedDbm, UNATTENUATED_LEVEL_DBM + MAX_ATTENUATION_DB);
    await this.set('attenuate', Math.max(0, Math.ceil(levelDbm - UNATTENUATED_LEVEL_DBM)));
    return levelDbm;
  }

  private async set(name: string, value: number): Promise<void> {
    if (this.sent.get(name) === value) return;
    const refusal = refusalIn(await this.shell.lines(`${name} ${value}`));
    if (refusal !== null) throw new RefusalError(`The tinySA refused "${name} ${value}": ${refusal}`);
    this.sent.set(name, value);
  }

  /** Null if it was interrupted. */
  private async scan(grid: ScanGrid, rbwHz: number): Promise<number[] | null> {
    const command = scanCommand(grid);
    const limitMs = REPLY_LIMIT_MS + SWEEP_PATIENCE * grid.points * this.planner.pointMs(rbwHz);
    const reply = await this.shell.ask(command, scanReply(command, grid.points), limitMs);
    if (reply === 'interrupted') return null;
    if ('refusal' in reply) throw new RefusalError(`The tinySA refused "${command}": ${reply.refusal}`);
    this.planner.swept(rbwHz, grid.points, this.clock.monotonicMs() - this.shell.replyBeganMs);
    return reply.values;
  }

  /** No prompt follows an interrupted sweep, and any setting may have been changed. */
  private async regainControl(): Promise<void> {
    this.sent.clear();
    this.offsetDb = null;
    await this.shell.synchronise();
    await this.shell.lines('pause');
  }
}
