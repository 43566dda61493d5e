import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, screen, type BrowserWindow, type Rectangle } from 'electron';
import { z } from 'zod';

const placementSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() }),
  maximized: z.boolean(),
});

type Placement = z.infer<typeof placementSchema>;

/** A page of 1366 × 768, with room for the frame and the menu bar. */
const FIRST_SIZE = { width: 1382, height: 830 };
/** Enough of the window to take hold of. */
const MIN_VISIBLE_PX = 100;

const placementFile = (): string => join(app.getPath('userData'), 'window.json');

function isOnScreen({ x, y, width }: Rectangle): boolean {
  return screen.getAllDisplays().some(({ workArea: area }) => {
    const visibleWidth = Math.min(x + width, area.x + area.width) - Math.max(x, area.x);
    return visibleWidth >= MIN_VISIBLE_PX && y >= area.y - 10 && y <= area.y + area.height - MIN_VISIBLE_PX;
  });
}

/** Null on a first launch, and when the window was last on a monitor that is gone. */
function rememberedPlacement(): Placement | null {
  try {
    const placement = placementSchema.parse(JSON.parse(readFileSync(placementFile(), 'utf8')));
    return isOnScreen(placement.bounds) ? placement : null;
  } catch {
    return null;
  }
}

/** A laptop's screen is no larger than the page, and has a task bar on it too. */
function firstPlacement(): Placement {
  const area = screen.getPrimaryDisplay().workArea;
  const width = Math.min(FIRST_SIZE.width, area.width);
  const height = Math.min(FIRST_SIZE.height, area.height);
  const x = area.x + Math.floor((area.width - width) / 2);
  const y = area.y + Math.floor((area.height - height) / 2);
  return { bounds: { x, y, width, height }, maximized: width === area.width || height === area.height };
}

export function openingPlacement(): Placement {
  return rememberedPlacement() ?? firstPlacement();
}

export function rememberPlacement(window: BrowserWindow): void {
  const placement: Placement = { bounds: window.getNormalBounds(), maximized: window.isMaximized() };
  try {
    writeFileSync(placementFile(), JSON.stringify(placement));
  } catch {
    // A full disk must not keep the app from closing.
  }
}
