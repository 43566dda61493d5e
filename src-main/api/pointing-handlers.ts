import type { PointingCommandResults } from '@shared/api/pointing-commands';
import { sameName, savedPointingSchema, type SavedPointing } from '@shared/pointing/saved-pointing';
import type { Application } from '../application';
import { StoredDocument } from '../history/stored-document';
import type { CommandHandlers } from './handlers';

function without<T extends { name: string }>(items: T[], name: string): T[] {
  return items.filter((item) => !sameName(item.name, name));
}

function including<T extends { name: string }>(items: T[], item: T): T[] {
  return [...without(items, item.name), item].sort((a, b) =>
    a.name.localeCompare(b.name, 'en', { numeric: true }),
  );
}

export function pointingHandlers(app: Application): Pick<CommandHandlers, keyof PointingCommandResults> {
  const stored = (): StoredDocument<SavedPointing> =>
    new StoredDocument(
      app.station.history.documents,
      app.station.kind,
      'pointing',
      savedPointingSchema,
      savedPointingSchema.parse({}),
    );
  const amend = (changesTo: (saved: SavedPointing) => Partial<SavedPointing>): SavedPointing => {
    const document = stored();
    document.replace({ ...document.value, ...changesTo(document.value) });
    return document.value;
  };
  return {
    'pointing.saved': () => stored().value,
    'pointing.saveSite': (site) => amend(({ sites }) => ({ sites: including(sites, site) })),
    'pointing.saveSatellite': (satellite) =>
      amend(({ satellites }) => ({ satellites: including(satellites, satellite) })),
    'pointing.saveDish': (dish) => amend(() => ({ dish })),
    'pointing.remove': ({ list, name }) => amend((saved) => ({ [list]: without(saved[list], name) })),
  };
}
