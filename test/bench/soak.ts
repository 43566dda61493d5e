import { soak } from './soak-run';

console.log('The demo station and a browser for 30 minutes, with a fault every 22 s');
await soak('real', 10, 180_000, 16_000);
