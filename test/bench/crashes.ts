/** A logging process is killed at 50 seeded moments, always on the same file. */
import { killRounds } from '../support/kill-rounds';
import { withDataFolder } from './data-folder';
import { report } from './report';

console.log('Crashes');
await withDataFolder(async (folder) => {
  const found = await killRounds(folder, 50, 1);
  report('files unsound or set aside after 50 kills', found.unsound + found.setAside, { atMost: 0 });
  report('longest stretch of readings lost, ms', found.longestLossMs, { atMost: 1000 });
  report('alarm steps and acknowledgements shown', found.eventsShown, { atLeast: 500 });
  report('of those, lost', found.eventsLost, { atMost: 0 });
});
