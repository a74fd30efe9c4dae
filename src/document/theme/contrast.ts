const darkNames =
  /^(black|navy|maroon|purple|indigo|green|teal|blue|brown|crimson|firebrick|olive|gr[ae]y|red|rebeccapurple|midnightblue|mediumblue|royalblue|seagreen|dimgr[ae]y|dark(?!gr[ae]y|khaki|orange|salmon|seagreen|turquoise)\w+)$/

function channelsOf(colour: string): number[] | undefined {
  const hex = /^#([\da-f]{3}|[\da-f]{6})$/.exec(colour)?.[1]
  if (hex)
    return (hex.length === 3 ? hex.replace(/./g, '$&$&') : hex).match(/../g)?.map((pair) => Number.parseInt(pair, 16))
  return /^rgba?\((\d+)\D+(\d+)\D+(\d+)/.exec(colour)?.slice(1).map(Number)
}

/** Whether dark text reads better than white on this background, by WCAG's relative luminance. */
export function isLight(background: string): boolean {
  const colour = background.trim().toLowerCase()
  const channels = channelsOf(colour)
  if (!channels) return !darkNames.test(colour)
  const [red = 0, green = 0, blue = 0] = channels.map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4)
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.22
}
