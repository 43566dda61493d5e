export const FADE_CAUSES = {
  rain: 'Rain',
  obstacle: 'Obstacle',
  mispointing: 'Mispointing',
  'gain-drift': 'Receiver gain drift',
  'sun-transit': 'Sun transit',
  unclear: 'Unclear',
} as const;

/** The keys are stored. */
export type FadeCause = keyof typeof FADE_CAUSES;

export interface FadeEvent {
  startMs: number;
  /** The last moment seen, while it lasts. */
  endMs: number;
  peakMs: number;
  /** The beacon's fall; for a sun transit, the fall of C/N0. A rise of the receiver's gain is negative. */
  peakDb: number;
  /** The beacon was lost, so the peak is a bound. */
  atLeast: boolean;
  cause: FadeCause;
  /** False while it lasts, and when the readings stopped before it did. */
  complete: boolean;
}

/** A stretch of monitored time, for the statistics. */
export interface FadeTime {
  timeMs: number;
  durationMs: number;
  depthDb: number;
  atLeast: boolean;
  /** Null outside an event. */
  cause: FadeCause | null;
}
