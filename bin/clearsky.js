#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { handOver, orExplain, STATION_FLAGS, suitableNode } from './runtime.js';

const cli = new URL('../out/main/cli.js', import.meta.url);

await orExplain(async () => {
  // Only a source checkout can be without its build.
  if (!existsSync(cli)) (await import('../scripts/checkout.js')).prepareCheckout();

  const node = suitableNode();
  const args = process.argv.slice(2);
  const flags = args[0] === 'serve' ? STATION_FLAGS : [];
  if (node === process.execPath && flags.length === 0) return void (await import(cli.href));

  const command = [...flags, fileURLToPath(cli), ...args];
  // Where it can, the station takes this process's place, so that no second one stands idle beside it.
  if (process.platform !== 'win32' && !process.channel)
    process.execve?.(node, [node, ...process.execArgv, ...command], process.env);
  process.exitCode = await handOver(node, command, { lifeline: true });
});
