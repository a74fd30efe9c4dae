import { absolutize, normalize, parsePath } from 'path-data-parser'
import type { Point } from '../../../images/svg/matrix.js'

const stepsPerCurve = 16

function pointsOnCurve([x0, y0]: Point, [x1 = 0, y1 = 0, x2 = 0, y2 = 0, x3 = 0, y3 = 0]: number[]): Point[] {
  return Array.from({ length: stepsPerCurve }, (_, index) => {
    const t = (index + 1) / stepsPerCurve
    const [a, b, c, d] = [(1 - t) ** 3, 3 * (1 - t) ** 2 * t, 3 * (1 - t) * t ** 2, t ** 3]
    return [a * x0 + b * x1 + c * x2 + d * x3, a * y0 + b * y1 + c * y2 + d * y3]
  })
}

function segmentsOf(path: string) {
  try {
    // This leaves only moves, lines, cubic curves and closings.
    return normalize(absolutize(parsePath(path)))
  } catch {
    // As in a browser, a path that cannot be read is empty.
    return []
  }
}

/** The subpaths of a path, each as points that are close enough to join with straight lines. */
export function flattenPath(path: string): Point[][] {
  const subpaths: Point[][] = []
  for (const { key, data } of segmentsOf(path)) {
    if (key === 'M') subpaths.push([])
    const points = subpaths.at(-1) ?? []
    if (key === 'C') points.push(...pointsOnCurve(points.at(-1) ?? [0, 0], data))
    else if (key === 'Z') points.push(points[0] ?? [0, 0])
    else points.push([data[0] ?? 0, data[1] ?? 0])
  }
  return subpaths
}

export function pathLength(path: string): number {
  let length = 0
  for (const points of flattenPath(path)) {
    for (const [index, [x, y]] of points.entries()) {
      const [fromX, fromY] = points[index - 1] ?? [x, y]
      length += Math.hypot(x - fromX, y - fromY)
    }
  }
  return length
}
