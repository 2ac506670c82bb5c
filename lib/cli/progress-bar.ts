import type { Progress } from '../driver/run.js';

/** A run that is over sooner shows no bar at all. */
const DELAY_MILLISECONDS = 250;

/** Undefined unless standard error is a terminal. */
export async function progressBar(): Promise<Progress | undefined> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return undefined;
  const { SingleBar, Presets } = (await import('cli-progress')).default;
  const format = '{stage} {bar} {value}/{total}';
  const bar = new SingleBar({ format, clearOnComplete: true, linewrap: true, barsize: 30 }, Presets.shades_classic);
  let current = { stage: '', total: 0, done: 0 };
  const draw = (): void => {
    const { stage, total, done } = current;
    if (bar.isActive) bar.update(Math.min(done, total), { stage });
    else if (performance.now() > DELAY_MILLISECONDS) bar.start(total, done, { stage });
  };
  return {
    begin(stage, total) {
      current = { stage, total, done: 0 };
      bar.setTotal(total);
      draw();
    },
    advance() {
      current.done++;
      draw();
    },
    end: () => bar.stop(),
  };
}
