import { z } from 'zod';
import { formatQuantity } from '../units/format';

export const VERDICT_WORDS = {
  pass: 'Pass',
  fail: 'Fail',
  'cannot-tell': 'Cannot tell',
  'not-measured': 'Not measured',
  calculated: 'Calculated',
  skipped: 'Skipped',
} as const;
export type Verdict = keyof typeof VERDICT_WORDS;

const figureSchema = z.object({
  label: z.string(),
  value: z.number(),
  unit: z.string(),
  decimals: z.int(),
  /** Set when noise hides the true value, which lies on this side. */
  bound: z.enum(['at least', 'below']).nullable(),
});

/** What the station sees at a step. */
export const findingSchema = z.object({
  verdict: z.enum(Object.keys(VERDICT_WORDS) as Verdict[]),
  /** The verdict's grounds. */
  text: z.string(),
  figures: z.array(figureSchema),
});

export type StepFigure = z.infer<typeof figureSchema>;
export type Finding = z.infer<typeof findingSchema>;

/** A list to spread, which is empty when there is no value. */
export function figure(
  label: string,
  value: number | null | undefined,
  unit: string,
  decimals = 1,
  bound: StepFigure['bound'] = null,
): StepFigure[] {
  return typeof value === 'number' && Number.isFinite(value) ? [{ label, value, unit, decimals, bound }] : [];
}

export function finding(verdict: Verdict, text: string, ...figures: StepFigure[][]): Finding {
  return { verdict, text, figures: figures.flat() };
}

export function formatStepFigure({ label, value, unit, decimals, bound }: StepFigure): string {
  return [label, bound, formatQuantity(value, decimals, unit).replace(' °', '°')].filter(Boolean).join(' ');
}

/** A pass needs `main` to pass, and `other` too if it is needed. A failure of either is a failure. */
export function combine(main: Finding, other: Finding, otherIs: 'needed' | 'optional'): Finding {
  const verdicts = [main.verdict, other.verdict];
  const text = main.text === other.text ? main.text : `${main.text} ${other.text}`;
  const withVerdict = (verdict: Verdict): Finding => finding(verdict, text, main.figures, other.figures);
  if (verdicts.includes('fail')) return withVerdict('fail');
  if (verdicts.every((verdict) => verdict === 'not-measured')) return withVerdict('not-measured');
  const passes = main.verdict === 'pass' && (other.verdict === 'pass' || otherIs === 'optional');
  return withVerdict(passes ? 'pass' : 'cannot-tell');
}
