import { z } from 'zod';
import { numberField } from '../setup/fields';

/** Worst first. */
export const SEVERITIES = ['critical', 'warning'] as const;
export type Severity = (typeof SEVERITIES)[number];

const ruleSchema = z.object({
  severity: z.enum(SEVERITIES),
  onDelayS: numberField(0, 3600, 's'),
  offDelayS: numberField(0, 3600, 's'),
});

export type Rule = z.infer<typeof ruleSchema>;

const kind = (
  label: string,
  severity: Severity,
  onDelayS: number,
  offDelayS: number,
): { label: string; rule: Rule } => ({
  label,
  rule: { severity, onDelayS, offDelayS },
});

/** Every kind of alarm, with the rule that it has until the user changes it. The keys are stored. */
export const ALARM_KINDS = {
  'analyzer-lost': kind('Analyzer lost', 'critical', 2, 0),
  'analyzer-unsteady': kind('Analyzer’s link keeps breaking', 'warning', 0, 5),
  paused: kind('Monitoring paused', 'warning', 900, 0),
  overload: kind('Analyzer overloaded', 'critical', 1, 3),
  'not-measured': kind('Sweep refused or unusable', 'critical', 0, 3),
  logging: kind('History cannot be written', 'critical', 0, 3),
  'history-damaged': kind('Damaged history set aside', 'warning', 0, 0),
  // Longer than a restart takes to look at the history's size again.
  'history-size': kind('History cannot be kept within its limits', 'warning', 0, 60),
  'clock-back': kind('Clock set back', 'warning', 5, 0),
  mask: kind('Transmit mask broken', 'critical', 2, 3),
  intermodulation: kind('Intermodulation too strong', 'critical', 2, 3),
  'transmit-power': kind('Transmit power out of limits', 'critical', 2, 3),
  'transmit-frequency': kind('Transmit frequency or edge out of limits', 'critical', 2, 3),
  'mask-unchecked': kind('Transmit mask cannot be checked', 'warning', 10, 3),
  // Longer than the carriers' delay, so that a cause which takes them all is known first.
  'beacon-lost': kind('Beacon lost', 'warning', 10, 5),
  fade: kind('Fade', 'warning', 5, 10),
  'uplink-advice': kind('Uplink power advice exceeds the headroom', 'warning', 5, 10),
  'clear-sky': kind('Clear-sky reference out of date', 'warning', 60, 0),
  'carrier-missing': kind('Carrier missing', 'critical', 5, 5),
  'carrier-margin': kind('Low margin', 'critical', 5, 5),
  'carrier-interference': kind('Interference on a carrier', 'warning', 5, 5),
  'carrier-eirp': kind('Carrier EIRP', 'warning', 5, 5),
  'carrier-level': kind('Carrier level', 'warning', 5, 5),
  'carrier-frequency': kind('Carrier frequency', 'warning', 5, 5),
  'carrier-bandwidth': kind('Carrier bandwidth', 'warning', 5, 5),
  unplanned: kind('Unplanned carrier or tone', 'warning', 5, 5),
  'carriers-unchecked': kind('Planned carriers cannot be checked', 'warning', 5, 5),
};

export type AlarmKind = keyof typeof ALARM_KINDS;

export const policySchema = z.object({
  /** How far a level has to come back inside its limit before its alarm may clear. */
  deadbandDb: numberField(0, 10, 'dB'),
  rules: z.partialRecord(z.enum(Object.keys(ALARM_KINDS) as AlarmKind[]), ruleSchema),
});

export type Policy = z.infer<typeof policySchema>;

export const DEFAULT_POLICY: Policy = { deadbandDb: 0.5, rules: {} };

export function ruleFor(policy: Policy, alarmKind: AlarmKind): Rule {
  return policy.rules[alarmKind] ?? ALARM_KINDS[alarmKind].rule;
}
