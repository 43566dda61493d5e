import {
  ALARM_KINDS,
  DEFAULT_POLICY,
  policySchema,
  ruleFor,
  type AlarmKind,
  type Rule,
} from '@shared/alarms/policy';
import { CLEAR_SKY_ORIGINS, clearSkySchema, satelliteKey, type ClearSky } from '@shared/beacon/clear-sky';
import { fadeSettingsByPathSchema, fadeSettingsOf, type FadeSettingsByPath } from '@shared/fade/settings';
import { planOf, plansSchema, type Plans } from '@shared/plan/plan';
import { setupSchema, type ReceivePath, type Setup } from '@shared/setup/setup';
import { formatQuantity, formatUtcDateTime } from '@shared/units/format';
import type { DocumentVersion } from '../history/tables/document-versions';
import { detail, exact, fact, yesOrNo, type Fact, type Subject } from './facts';
import { planSubjects } from './plan-facts';
import { pathSubjects, stationSubjects } from './setup-facts';

function describeClearSky({ levelDbm, n0DbmPerHz, origin, setAtMs, conditions }: ClearSky): string {
  const unit = conditions.ownScale === null ? 'dBm' : 'dB';
  const levels = `beacon ${formatQuantity(levelDbm, 2, unit)}, N0 ${formatQuantity(n0DbmPerHz, 2, `${unit}/Hz`)}`;
  const how = origin === 'learned' ? 'learned from there since' : `${CLEAR_SKY_ORIGINS[origin]} at`;
  return `${levels}, ${how} ${formatUtcDateTime(setAtMs)} UTC`;
}

const describeRule = ({ severity, onDelayS, offDelayS }: Rule): string =>
  `${severity} after ${onDelayS} s, clears after ${offDelayS} s`;

/** The station's settings as version after version is laid over them. One that cannot be read counts as blank. */
export class SettingsInForce {
  private setup: Setup | null = null;
  private plans: Plans = {};
  private policy = DEFAULT_POLICY;
  private fadeSettings: FadeSettingsByPath = {};
  private readonly clearSkies = new Map<string, ClearSky | undefined>();

  apply({ key, json }: DocumentVersion): void {
    const value: unknown = JSON.parse(json);
    if (key === 'setup') this.setup = setupSchema.safeParse(value).data ?? null;
    else if (key === 'plans') this.plans = plansSchema.safeParse(value).data ?? {};
    else if (key === 'alarm-policy') this.policy = policySchema.safeParse(value).data ?? DEFAULT_POLICY;
    else if (key === 'fade-settings')
      this.fadeSettings = fadeSettingsByPathSchema.safeParse(value).data ?? {};
    else this.clearSkies.set(key, clearSkySchema.safeParse(value).data);
  }

  subjects(): Subject[] {
    const { setup } = this;
    if (!setup) return [];
    const ofPaths = setup.paths.flatMap((path) => [
      ...pathSubjects(setup, path),
      ...(path.direction === 'receive' ? planSubjects(path, planOf(this.plans, path.id)) : []),
      ...(path.direction === 'receive' && path.beacon ? [this.fadeSubject(setup, path)] : []),
    ]);
    return [...stationSubjects(setup), ...ofPaths, this.rulesSubject()];
  }

  private clearSkyOf(path: ReceivePath, source: 'measured' | 'simulated'): ClearSky | undefined {
    const [stem, satellite] = [`clear-sky/${path.id}/${source}`, satelliteKey(path.satellite)];
    // The first format kept one reference to a path, whatever the satellite.
    const found = this.clearSkies.get(`${stem}/${satellite}`) ?? this.clearSkies.get(stem);
    return found && satelliteKey(found.conditions.satellite) === satellite ? found : undefined;
  }

  private fadeSubject(setup: Setup, path: ReceivePath): Subject {
    const { systemNoiseK, mediumK, eventDepthDb, alarmDepthDb, advice } = fadeSettingsOf(
      this.fadeSettings,
      path.id,
    );
    const [measured, simulated] = [this.clearSkyOf(path, 'measured'), this.clearSkyOf(path, 'simulated')];
    const uplink = setup.paths.find(({ id }) => id === advice.uplinkPathId);
    return {
      id: `fade/${path.id}`,
      heading: `Fades on ${path.name}`,
      facts: [
        (simulated && !measured ? detail : fact)(
          'Clear-sky reference',
          measured ? describeClearSky(measured) : 'none',
        ),
        (simulated ? fact : detail)(
          'Simulated clear-sky reference',
          simulated ? describeClearSky(simulated) : 'none',
        ),
        fact('System noise Ts', exact(systemNoiseK, 'K')),
        fact('Medium temperature Tm', exact(mediumK, 'K')),
        fact('Event depth', exact(eventDepthDb, 'dB')),
        fact('Alarm depth', exact(alarmDepthDb, 'dB')),
        detail('Uplink advised', uplink?.name ?? 'the first'),
        detail('Ratio of uplink to downlink fade', exact(advice.ratio, '', 'by frequency')),
        detail('Range of the advice', exact(advice.rangeDb, 'dB')),
        detail('Slew of the advice', exact(advice.slewDbPerS, 'dB/s')),
        detail('Hold of the advice', exact(advice.holdS, 's')),
        detail('Headroom alarm', yesOrNo(advice.headroomAlarm)),
      ],
    };
  }

  private rulesSubject(): Subject {
    const unlessDefault = (label: string, value: string, usual: string): Fact =>
      (value === usual ? detail : fact)(label, value);
    const rules = (Object.keys(ALARM_KINDS) as AlarmKind[]).map((kind) =>
      unlessDefault(
        ALARM_KINDS[kind].label,
        describeRule(ruleFor(this.policy, kind)),
        describeRule(ALARM_KINDS[kind].rule),
      ),
    );
    const deadband = unlessDefault(
      'Deadband',
      exact(this.policy.deadbandDb, 'dB'),
      exact(DEFAULT_POLICY.deadbandDb, 'dB'),
    );
    return { id: 'rules', heading: 'Alarm rules', facts: [deadband, ...rules] };
  }
}
