import type { Verdict } from '@shared/line-up/finding';
import type { Tone } from '../../ui/tone';

export const VERDICT_TONES: Record<Verdict, Tone> = {
  pass: 'good',
  fail: 'critical',
  'cannot-tell': 'warning',
  'not-measured': 'warning',
  calculated: 'idle',
  skipped: 'idle',
};
