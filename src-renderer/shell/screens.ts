import type { Component } from 'vue';
import AlarmsScreen from '../alarms/AlarmsScreen.vue';
import AlignScreen from '../align/AlignScreen.vue';
import FadeScreen from '../fade/FadeScreen.vue';
import OverviewScreen from '../overview/OverviewScreen.vue';
import PlanScreen from '../plan/PlanScreen.vue';
import ScopeScreen from '../scope/ScopeScreen.vue';
import SessionsScreen from '../sessions/SessionsScreen.vue';
import SetupScreen from '../setup/SetupScreen.vue';
import SharingScreen from '../sharing/SharingScreen.vue';
import SpectrumScreen from '../spectrum/SpectrumScreen.vue';
import { useStation } from '../station/station-store';
import ToolsScreen from '../tools/ToolsScreen.vue';
import TransmitScreen from '../transmit/TransmitScreen.vue';
import type { IconName } from '../ui/icons';
import { hash } from './address';

interface Screen {
  /** Names its address and its icon. */
  id: IconName;
  title: string;
  component: Component;
  forOwner?: true;
}

const SCREENS: Screen[] = [
  { id: 'overview', title: 'Overview', component: OverviewScreen },
  { id: 'spectrum', title: 'Spectrum', component: SpectrumScreen },
  { id: 'plan', title: 'Plan', component: PlanScreen },
  { id: 'transmit', title: 'Transmit', component: TransmitScreen },
  { id: 'fade', title: 'Fade', component: FadeScreen },
  { id: 'align', title: 'Align', component: AlignScreen },
  { id: 'scope', title: 'Scope', component: ScopeScreen },
  { id: 'alarms', title: 'Alarms', component: AlarmsScreen },
  { id: 'sessions', title: 'Sessions', component: SessionsScreen },
  { id: 'tools', title: 'Tools', component: ToolsScreen },
  { id: 'setup', title: 'Setup', component: SetupScreen },
  { id: 'sharing', title: 'Sharing', component: SharingScreen, forOwner: true },
];

export function offeredScreens(): Screen[] {
  return SCREENS.filter(({ forOwner }) => !forOwner || useStation().isOwner);
}

export function currentScreen(): Screen {
  return offeredScreens().find((screen) => `#${screen.id}` === hash.value) ?? SCREENS[0]!;
}

/** The wall view takes the whole window, in place of the rail and the screens. */
export function showsWall(): boolean {
  return hash.value === '#wall';
}
