import { loadResvg } from './resvg.js'

interface SvgJob {
  svg: string
  fontFiles: string[]
  background?: string
}

/** The work that runs in the child process, where a panic or a hang can be survived. */
export const jobs = {
  async draw({ svg, fontFiles, background }: SvgJob): Promise<{ png: Buffer }> {
    const drawing = (await loadResvg())(svg, fontFiles, background)
    const image = drawing.render()
    const png = Buffer.from(image.asPng())
    image.free?.()
    drawing.free?.()
    return { png }
  },
}

export type Jobs = typeof jobs
export type Answer = { result: unknown } | { failure: string }
