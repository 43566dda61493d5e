export const CONFIRMED = { peopleClear: true, transmitterOff: true, despiteTransmitWarning: true };

/** Plans a motion and confirms it, as the dialog does. */
export async function startMotion(app, task, sizes = {}) {
  const order = { pathId: 'downlink', motion: { task, reachDeg: 2, stepDeg: 0.2, ...sizes } };
  const { travel } = await app.antenna.plan(order.pathId, order.motion);
  await app.antenna.start({ ...order, travel, ...CONFIRMED });
}

export async function outcomeOf(app) {
  while (app.antenna.state.activity) await new Promise((resolve) => app.clock.after(100, resolve));
  return app.antenna.state.outcome;
}

export const runMotion = (app, task, sizes) => startMotion(app, task, sizes).then(() => outcomeOf(app));
