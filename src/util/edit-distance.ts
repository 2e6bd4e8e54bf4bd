/** How many characters must be added, dropped or replaced to turn one text into another. */
export function countEdits(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, at) => at);
  for (let row = 0; row < from.length; row++) {
    const costs = [row + 1];
    for (let at = 0; at < to.length; at++) {
      const swap = (above[at] as number) + (from[row] === to[at] ? 0 : 1);
      costs.push(Math.min(swap, (above[at + 1] as number) + 1, (costs[at] as number) + 1));
    }
    above = costs;
  }
  return above[to.length] as number;
}
