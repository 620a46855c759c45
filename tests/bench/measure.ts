export function time(work) {
  const started = performance.now();
  work();
  return performance.now() - started;
}

export const quantile = (times, share) =>
  times.toSorted((a, b) => a - b)[Math.min(Math.floor(times.length * share), times.length - 1)];

export const median = (work, runs = 5) =>
  quantile(
    Array.from({ length: runs }, () => time(work)),
    0.5
  );

export const ms = (value) => `${value.toFixed(value < 10 ? 1 : 0)} ms`;

export const row = (what, figure) => console.log(`  ${what.padEnd(66)} ${figure}`);

export function seeded(seed) {
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}

export const spread = (times) =>
  `median ${ms(quantile(times, 0.5))}, 95th percentile ${ms(quantile(times, 0.95))}, worst ${ms(Math.max(...times))}`;
