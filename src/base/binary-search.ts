/** The first index below `count` that passes `test`, else `count`. Every later index must pass it too. */
export function binarySearch(count: number, test: (index: number) => boolean): number {
  let [low, high] = [0, count]
  while (low < high) {
    const middle = (low + high) >> 1
    if (test(middle)) high = middle
    else low = middle + 1
  }
  return low
}
