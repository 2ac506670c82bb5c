/** Tests try the same few cases each time. `TAINTSCAN_TEST_SCALE=100 npx ava FILE` tries a hundred times as many. */
export function scaled(count) {
  return count * Number(process.env.TAINTSCAN_TEST_SCALE ?? 1);
}
