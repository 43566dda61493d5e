<script setup lang="ts">
import { DISH_PORTS, type DishAngles, type DishState } from '@shared/instruments/dish';
import { formatNumber } from '@shared/units/format';
import { onBeforeUnmount } from 'vue';
import { useStation } from '../station/station-store';
import { useNotices } from '../ui/notices';

const { dish } = defineProps<{ dish: DishState }>();

const STEPS: Record<string, [keyof DishAngles, number]> = {
  ArrowLeft: ['azimuthDeg', -0.1],
  ArrowRight: ['azimuthDeg', 0.1],
  ArrowUp: ['elevationDeg', 0.1],
  ArrowDown: ['elevationDeg', -0.1],
  PageUp: ['skewDeg', 1],
  PageDown: ['skewDeg', -1],
};
const SHIFT_TIMES = 5;
/** A held key repeats faster than a socket may give commands, so steps are gathered. */
const SEND_EVERY_MS = 70;
const HELP =
  'Arrow keys steer by 0.1°. Page Up and Page Down turn the feed by 1°. Shift makes each step five times as large.';

const station = useStation();
const notices = useNotices();
let gathered: DishAngles | null = null;
let timer: number | undefined;

function send(): void {
  timer = gathered ? window.setTimeout(send, SEND_EVERY_MS) : undefined;
  if (gathered) void station.call('demo.steerDish', gathered).catch(() => undefined);
  gathered = null;
}

function steer(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  const usesArrows = (event.target as HTMLElement).closest(
    'input:not([type=checkbox]), select, textarea, dialog',
  );
  if (!step || usesArrows || event.defaultPrevented || event.altKey || !station.mayOperate) return;
  event.preventDefault();
  gathered ??= { azimuthDeg: 0, elevationDeg: 0, skewDeg: 0 };
  gathered[step[0]] += step[1] * (event.shiftKey ? SHIFT_TIMES : 1);
  if (timer === undefined) send();
}

/** A menu that keeps the focus would take the arrow keys that are meant for the dish. */
function leaveMenu({ target }: Event): void {
  if (target instanceof HTMLSelectElement && target.matches(':hover')) target.blur();
}

window.addEventListener('keydown', steer);
window.addEventListener('change', leaveMenu);
onBeforeUnmount(() => {
  window.removeEventListener('keydown', steer);
  window.removeEventListener('change', leaveMenu);
});

const place = (where: 'peaked' | 'off'): Promise<boolean> =>
  notices.attempt(() => station.call('demo.placeDish', { place: where }));
const swapPort = (): Promise<boolean> =>
  notices.attempt(() => station.call('demo.setDish', { port: dish.port === 'co' ? 'cross' : 'co' }));
</script>

<template>
  <div class="row small dish" role="group" aria-label="Practice dish" :title="HELP">
    <strong>Practice dish</strong>
    <span><kbd>←→</kbd> {{ formatNumber(dish.azimuthDeg, 1) }}°</span>
    <span><kbd>↑↓</kbd> {{ formatNumber(dish.elevationDeg, 1) }}°</span>
    <span><kbd>PgUp/Dn</kbd> {{ formatNumber(dish.skewDeg, 0) }}°</span>
    <template v-if="station.mayOperate">
      <button type="button" title="Put the LNB on the feed’s other port" @click="swapPort">
        {{ DISH_PORTS[dish.port] }} port
      </button>
      <button type="button" @click="place('off')">Knock 2° off</button>
      <button type="button" @click="place('peaked')">Put back</button>
    </template>
  </div>
</template>

<style scoped>
.dish {
  gap: 0.5rem;
  white-space: nowrap;
}

strong {
  color: var(--simulated);
}

kbd {
  padding: 0 0.25rem;
  border: 1px solid var(--line-strong);
  border-radius: 0.25rem;
  color: var(--muted);
  font: inherit;
}
</style>
