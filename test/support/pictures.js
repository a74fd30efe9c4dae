import { PNG } from 'pngjs'

/** A PNG whose pixels are `colourAt(x, y)`, as [red, green, blue, alpha]. */
export function png(width, height, colourAt = () => [20, 90, 200, 255]) {
  const image = new PNG({ width, height })
  for (let index = 0; index < width * height; index++)
    image.data.set(colourAt(index % width, Math.floor(index / width)), index * 4)
  return PNG.sync.write(image, { filterType: 1 })
}

export function svg(content, attributes = 'width="200" height="100"') {
  return `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`
}

/** Reads a rasterised picture. Coordinates are those of the SVG, which is drawn at twice its size. */
export function look(content, scale = 2) {
  const { width, height, data } = PNG.sync.read(content)
  const pixel = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 4)]
  const isDark = ([red, green, blue]) => red + green + blue < 450
  return {
    width,
    height,
    at: (x, y) => pixel(Math.round(x * scale), Math.round(y * scale)),
    /** How many pixels of an area match, by default the dark ones, and the box around them. */
    ink({ x = 0, y = 0, w = width / scale - x, h = height / scale - y } = {}, matches = isDark) {
      const found = { count: 0, left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity }
      for (let row = y * scale; row < (y + h) * scale; row++) {
        for (let column = x * scale; column < (x + w) * scale; column++) {
          if (!matches(pixel(column, row))) continue
          found.count++
          found.left = Math.min(found.left, column / scale)
          found.right = Math.max(found.right, column / scale)
          found.top = Math.min(found.top, row / scale)
          found.bottom = Math.max(found.bottom, row / scale)
        }
      }
      return found
    },
  }
}
