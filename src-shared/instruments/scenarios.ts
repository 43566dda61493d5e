export const SCENARIO_NAMES = [
  'clear-sky',
  'passing-rain',
  'cloudburst',
  'obstacle',
  'mispointing',
  'gain-drift',
  'sun-transit',
  'lnb-jump',
  'overdriven-amplifier',
  'intermodulation',
  'uplink-off-frequency',
  'uplink-off-air',
  'weak-monitor-feed',
  'carrier-loss',
  'interferer',
  'analyzer-dropout',
] as const;

export type ScenarioName = (typeof SCENARIO_NAMES)[number];

export const SCENARIO_LABELS: Record<ScenarioName, string> = {
  'clear-sky': 'Clear sky',
  'passing-rain': 'Passing rain',
  cloudburst: 'Cloudburst',
  obstacle: 'Obstacle in the beam',
  mispointing: 'Mispointed dish',
  'gain-drift': 'Receiver gain drift',
  'sun-transit': 'Sun transit',
  'lnb-jump': 'LNB frequency jump',
  'overdriven-amplifier': 'Overdriven amplifier',
  intermodulation: 'Intermodulation',
  'uplink-off-frequency': 'Uplink off frequency',
  'uplink-off-air': 'Uplink off air',
  'weak-monitor-feed': 'Weak monitor feed',
  'carrier-loss': 'Carrier loss',
  interferer: 'Interferer',
  'analyzer-dropout': 'Analyzer dropout',
};
