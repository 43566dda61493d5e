import type { SettingChange, SettingsGroup } from '@shared/sessions/session';
import type { Database } from 'better-sqlite3';
import { versionsIn, type DocumentVersion } from '../history/tables/document-versions';
import { hasTable } from '../history/has-table';
import type { Period } from '../history/tables/series';
import type { Subject } from './facts';
import { SettingsInForce } from './settings-in-force';

/** A station saves the set-up that it starts with just after its session has begun. */
const STARTING_MS = 1000;
/** A plan that is learned or imported changes hundreds of things at once. */
const MAX_CHANGES_OF_A_VERSION = 12;

const UNDATED: SettingsGroup = {
  heading: 'Note',
  lines: [
    'Settings saved by an earlier Clearsky are shown as it left them. Before that they may have differed.',
  ],
};

function readVersions(
  db: Database,
  period: Period,
): { first: DocumentVersion[]; later: DocumentVersion[]; settings: SettingsInForce } {
  const versions = hasTable(db, 'document_versions') ? versionsIn(db, period) : [];
  const first = versions.filter(({ timeMs }) => timeMs <= period.fromMs + STARTING_MS);
  const settings = new SettingsInForce();
  for (const version of first) settings.apply(version);
  return { first, later: versions.slice(first.length), settings };
}

function linesOf({ facts }: Subject): string[] {
  return facts.filter((each) => !each.isDetail).map(({ label, value }) => `${label}: ${value}`);
}

/** In plain words, as they were when the period began. */
export function appliedSettings(db: Database, { fromMs, toMs }: Period): SettingsGroup[] {
  const { first, settings } = readVersions(db, { fromMs, toMs: Math.min(toMs, fromMs + STARTING_MS) });
  const groups = settings
    .subjects()
    .filter((subject) => !subject.isDetail)
    .map((subject) => {
      const lines = linesOf(subject);
      return { heading: subject.heading, lines: lines.length > 0 ? lines : ['All at their defaults'] };
    });
  return groups.length > 0 && first.some(({ timeMs }) => timeMs === 0) ? [...groups, UNDATED] : groups;
}

function changedFacts(before: Subject, after: Subject): string[] {
  const [old, now] = [before, after].map(
    ({ facts }) => new Map(facts.map(({ label, value }) => [label, value])),
  );
  return [...new Set([...now!.keys(), ...old!.keys()])].flatMap((label) => {
    const [from = 'none', to = 'none'] = [old!.get(label), now!.get(label)];
    return from === to ? [] : [`${after.heading}: ${label} changed from ${from} to ${to}`];
  });
}

function differences(before: Subject[], after: Subject[]): string[] {
  const left = new Map(before.map((subject) => [subject.id, subject]));
  const texts = after.flatMap((subject) => {
    const old = left.get(subject.id);
    left.delete(subject.id);
    if (old) return changedFacts(old, subject);
    const lines = linesOf(subject);
    return [`${subject.heading}: added${lines.length > 0 ? ` (${lines.join('; ')})` : ''}`];
  });
  texts.push(...[...left.values()].map(({ heading }) => `${heading}: removed`));
  const more = texts.length - MAX_CHANGES_OF_A_VERSION;
  return more > 1
    ? [...texts.slice(0, MAX_CHANGES_OF_A_VERSION), `${more} more changes were saved with these`]
    : texts;
}

/** What changed, from what to what, oldest first. `maxVersions` bounds the work on the thread that sweeps. */
export function settingChanges(db: Database, period: Period, maxVersions = Infinity): SettingChange[] {
  const { later, settings } = readVersions(db, period);
  let before = settings.subjects();
  const changes = later.slice(0, maxVersions).flatMap((version) => {
    settings.apply(version);
    const after = settings.subjects();
    const texts = differences(before, after);
    before = after;
    return texts.map((text) => ({ timeMs: version.timeMs, text }));
  });
  const unread = later[maxVersions];
  if (!unread) return changes;
  const text = `Settings were saved ${later.length - maxVersions} more times from here on. A shorter stretch lists them.`;
  return [...changes, { timeMs: unread.timeMs, text }];
}
