import { randomUUID } from 'node:crypto';
import {
  CAPTURE_PURPOSE,
  type CaptureRequest,
  type ScopeCommandResults,
  type ScopeOffer,
} from '@shared/api/scope-commands';
import type { LinkState } from '@shared/api/state';
import { UserError } from '@shared/errors';
import { whyUnreachable } from '@shared/setup/reach';
import type { SignalPath } from '@shared/setup/setup';
import type { Clock } from '@shared/time/clock';
import type { Analyzer } from '../instruments/analyzer';
import type { IqAbilities, IqSource } from '../instruments/iq-source';
import type { InstrumentLink } from '../monitoring/instrument-link';
import type { Station } from '../monitoring/station';
import { pause } from '../system-clock';
import { suggestCapture } from './suggestion';
import { type Capture, takeCapture } from './take-capture';

const HELD_CAPTURES = 4;
/** For a link that is connecting, or a level meter whose screen has just been left. */
const OFFER_PATIENCE = { polls: 12, everyMs: 250 };
/** A question that is answered sooner is like one slow sweep. */
const BRIEF_QUESTION_MS = 3000;

function iqOf({ iq, identity }: Analyzer): IqSource {
  if (!iq) throw new UserError(`The ${identity.model} gives no I/Q samples. An NRA or an RTL-SDR does.`);
  return iq;
}

/** Takes I/Q captures, one at a time, with an analyzer borrowed from its sweeps, and holds the last few. */
export class Scope {
  private readonly held = new Map<string, Capture>();
  /** By the identity of a connection, since asking interrupts the sweeps and the next analyzer may differ. */
  private readonly abilities = new WeakMap<object, IqAbilities>();
  /** The instruments that are being asked what they can capture. */
  private readonly asked = new Set<string>();
  private underWay: { cancel: AbortController; ended: Promise<unknown> } | null = null;

  constructor(
    private readonly station: Station,
    private readonly clock: Clock,
  ) {}

  async offer(pathId: string): Promise<ScopeOffer> {
    try {
      const path = this.station.path(pathId);
      const link = this.linkOf(path);
      const abilities = await this.abilitiesOf(link);
      return { ...abilities, suggested: suggestCapture(path, abilities, link.simulated) };
    } catch (error) {
      if (error instanceof UserError) return { unavailable: error.message };
      throw error;
    }
  }

  async capture(pathId: string, request: CaptureRequest): Promise<ScopeCommandResults['scope.capture']> {
    while (this.underWay?.cancel.signal.aborted) await this.underWay.ended;
    if (this.underWay) throw new UserError('Another capture is under way.');
    const path = this.station.path(pathId);
    const reason = whyUnreachable(path, request.centerHz, request.bandwidthHz);
    if (reason !== null) throw new UserError(reason);

    const cancel = new AbortController();
    const taken = this.take(path, request, cancel.signal).finally(() => (this.underWay = null));
    this.underWay = { cancel, ended: taken.catch(() => undefined) };
    const capture = await taken;
    if (cancel.signal.reason instanceof UserError) throw cancel.signal.reason;
    if (!capture) return null;
    const captureId = randomUUID();
    this.held.set(captureId, capture);
    for (const oldId of [...this.held.keys()].slice(0, -HELD_CAPTURES)) this.held.delete(oldId);
    return { ...capture.facts, captureId };
  }

  /** `toResume` tells whoever waits for the capture why it has ended. */
  cancel(toResume = false): void {
    this.underWay?.cancel.abort(
      toResume ? new UserError('The capture was cancelled to resume monitoring.') : undefined,
    );
  }

  /** A link as viewers see it: merely opening the Scope screen is no pause in the monitoring. */
  shown(link: LinkState): LinkState {
    const isBrief = this.asked.has(link.instrumentId) && (link.sweepAgeMs ?? 0) < BRIEF_QUESTION_MS;
    return isBrief && link.pausedFor === CAPTURE_PURPOSE ? { ...link, pausedFor: null } : link;
  }

  get(captureId: string): Capture {
    const capture = this.held.get(captureId);
    if (!capture)
      throw new UserError(`That capture is gone: the station holds only its last ${HELD_CAPTURES}.`);
    return capture;
  }

  private async take(
    path: SignalPath,
    request: CaptureRequest,
    cancelled: AbortSignal,
  ): Promise<Capture | null> {
    const { clock } = this;
    let capture: Capture | null = null;
    await this.linkOf(path).borrow({
      purpose: CAPTURE_PURPOSE,
      signal: cancelled,
      async work(analyzer) {
        const iq = iqOf(analyzer);
        const { simulated } = analyzer.identity;
        const abilities = await iq.abilities();
        capture = await takeCapture(iq, { path, request, abilities, simulated, clock, cancelled });
      },
    });
    return capture;
  }

  private async abilitiesOf(link: InstrumentLink): Promise<IqAbilities> {
    const known = (): IqAbilities | null => (link.identity && this.abilities.get(link.identity)) ?? null;
    for (let poll = 0; poll < OFFER_PATIENCE.polls && !known(); poll++) {
      const { status, pausedFor } = link.state;
      if (status !== 'connecting' && pausedFor === null) break;
      await pause(this.clock, OFFER_PATIENCE.everyMs);
    }
    let abilities = known();
    if (abilities) return abilities;
    await link.borrow({
      purpose: CAPTURE_PURPOSE,
      work: async (analyzer) => {
        const iq = iqOf(analyzer);
        this.asked.add(link.setup.id);
        abilities = await iq.abilities().finally(() => this.asked.delete(link.setup.id));
        this.abilities.set(analyzer.identity, abilities);
      },
    });
    return abilities!;
  }

  private linkOf(path: SignalPath): InstrumentLink {
    return this.station.links.find((link) => link.setup.id === path.instrumentId)!;
  }
}
