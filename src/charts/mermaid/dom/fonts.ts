import { type FontRequest, FontSet } from '../../../images/fonts/font-set.js'

const emoji = /\p{RI}{2}|(\p{Emoji_Presentation}|\p{Emoji}\ufe0f)\p{Emoji_Modifier}?(\u200d\p{Emoji}\ufe0f?)*/gu
const fullWidth = /[\u2e80-\ud7af\uf900-\ufaff\uff00-\uff60]/g

/** The width of a glyph of Noto Color Emoji, in ems. */
const emojiWidth = 1.25

/** Leaves room for emoji and ideographs, whichever font draws them later: the user's, the machine's or a browser's. */
class MeasuringFonts extends FontSet {
  override measure(text: string, request: FontRequest): number {
    const withoutEmoji = text.replace(emoji, '')
    const rest = withoutEmoji.replace(fullWidth, '')
    const emojiCount = text.match(emoji)?.length ?? 0
    return super.measure(rest, request) + emojiCount * emojiWidth + (withoutEmoji.length - rest.length)
  }
}

export const fonts: FontSet = new MeasuringFonts([])
