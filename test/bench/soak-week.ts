import { soak } from './soak-run';

console.log(
  'The demo station and a browser for 7 simulated days, at 15 s a sweep, with a fault every 90 minutes',
);
await soak('simulated', 14, 12 * 3600_000, 10 * 60_000);
