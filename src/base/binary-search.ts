/** The first index below `count` for which `reaches` holds, else `count`. It must hold for every later index too. */
export function binarySearch(count: number, reaches: (index: number) => boolean): number {
  let [low, high] = [0, count]
  while (low < high) {
    const middle = (low + high) >> 1
    if (reaches(middle)) high = middle
    else low = middle + 1
  }
  return low
}
