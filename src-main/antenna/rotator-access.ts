import { requireWithin, type Position, type RotatorSettings } from '@shared/antenna/rotator';
import { UserError } from '@shared/errors';
import type { Clock } from '@shared/time/clock';
import type { Documents } from '../history/tables/documents';
import { PEAKED_DISH, type Dish } from '../simulator/sky/dish';
import { startSimulatedRotator, type SimulatedRotator } from '../simulator/protocols/rotator-personality';
import { readRotator, writeRotator } from './antenna-store';
import { RotctldClient } from './rotctld-client';

const practiceSpan = (angleDeg: number): { minDeg: number; maxDeg: number } => ({
  minDeg: Math.round(angleDeg) - 15,
  maxDeg: Math.round(angleDeg) + 15,
});
const PRACTICE_ROTATOR: RotatorSettings = {
  address: null,
  limits: {
    azimuth: practiceSpan(PEAKED_DISH.azimuthDeg),
    elevation: practiceSpan(PEAKED_DISH.elevationDeg),
  },
  toleranceDeg: 0.1,
};

/** The rotator's settings and the way to it. No connection stays open between two pieces of work. */
export class RotatorAccess {
  settings: RotatorSettings | null;
  private practice: Promise<SimulatedRotator> | null = null;
  private closed = false;

  constructor(
    private readonly documents: Documents,
    private readonly clock: Clock,
    private readonly practiceDish: Dish | null,
  ) {
    this.settings = readRotator(documents) ?? (practiceDish && PRACTICE_ROTATOR);
  }

  reload(): void {
    this.settings = readRotator(this.documents) ?? this.settings;
  }

  get required(): RotatorSettings {
    if (!this.settings) throw new UserError('Enter the rotator’s address and travel limits first.');
    return this.settings;
  }

  async connect({ address }: RotatorSettings, signal?: AbortSignal): Promise<RotctldClient> {
    if (this.closed) throw new UserError('The station has closed.');
    if (this.practiceDish) {
      if (address)
        throw new UserError(
          'The demo turns its practice dish alone. Switch to your own station for a real rotator.',
        );
      this.practice ??= startSimulatedRotator(this.practiceDish, this.clock);
      return RotctldClient.connect(await this.practice, this.clock, signal);
    }
    if (!address) throw new UserError('Enter the rotator’s address.');
    return RotctldClient.connect(address, this.clock, signal);
  }

  /** Connects, checks the limits against the rotator's own, and tells where it is. */
  async inspect(settings: RotatorSettings): Promise<Position> {
    const link = await this.connect(settings);
    try {
      await requireOwnLimits(link, settings);
      return await link.position();
    } finally {
      link.close();
    }
  }

  save(settings: RotatorSettings): void {
    writeRotator(this.documents, settings);
    this.settings = settings;
  }

  async close(): Promise<void> {
    this.closed = true;
    await (await this.practice)?.close();
  }
}

export async function requireOwnLimits(link: RotctldClient, { limits }: RotatorSettings): Promise<void> {
  requireWithin(limits, await link.limits(), 'the rotator’s own limits');
}
