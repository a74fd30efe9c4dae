// All that images/ knows of charts. charts/ creates these values, and supplies the function that draws them.

/** A chart with all of its data, so that the rasteriser's process can draw it without reading any file. */
export interface Chart {
  /** The language of its code fence, which selects the code that draws it. */
  language: string
  /** What messages call it. The image's file name is made from this too. */
  name: string
  /** Plain data that only the chart's own kind understands. */
  spec: unknown
  /** Code to show, with a warning, if drawing fails. Without it, a failure is an error. */
  fallbackCode?: string | undefined
}

export interface ChartSvg {
  svg: string
  warnings: string[]
}

export type DrawChart = (chart: Chart, maxWidth: number) => Promise<ChartSvg>

declare module 'hast' {
  interface Element {
    /** On an image: the chart to draw in place of a `src`. */
    chart?: Chart
  }
}
