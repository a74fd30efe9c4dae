import { isUtf8 } from 'node:buffer'

// Bytes 0x80 to 0x9F of Windows-1252. Some Node releases decode that label as Latin-1, which lacks them.
const windows1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ'

export function decodeWindows1252(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => windows1252.charAt(byte.charCodeAt(0) - 0x80))
}

const upper = 'À-ÖØ-ÞŠŒŽŸ'
const lower = 'ß-öø-ÿšœž'
const accented = `[${upper}${lower}]`
const letter = `[A-Za-z${upper}${lower}]`
const punctuation = /[\xa0\xad‘’“”„«»–—…•·´]+/

/** What the bytes of other scripts look like in Windows-1252, and Western words do not. */
const foreignSigns = [
  // Bytes that Windows-1252 lacks.
  '[\\x81\\x8d\\x8f\\x90\\x9d]',
  // Symbols that touch no letter in Western text, or only on one side.
  `[¤¦¨¬¯¸ƒˆ˜‰][^\\0-?]|[^\\0-?][¤¦¨¬¯¸ƒˆ˜‰¶§]`,
  `[±÷¼½¾¢£¥€¶§©†‡¹²³°ºª®™›µ×]${accented}|${accented}[±÷¼½¾¢£¥€©µ×¹²³°ºª]`,
  `[^\\0-?][¡¿‹‚](?<![¡¿]{2})|[¡¿‹‚](?![A-Za-z${upper}${lower}¡¿«“])[^\\0-?]|[¶§†‡›¥¢][A-Za-z]|[A-Za-z][†‡¥¼½¾]${letter}`,
  '([¢£¥§©®°±²³µ¶¹ºª¼½¾†‡›×÷])(?!\\1)[¢£¥§©®°±²³µ¶¹ºª¼½¾†‡›×÷]',
  // The second byte of a Big5 or Shift_JIS character may be one of these.
  '[‚ƒˆ‰ŠŒŽ‹¤-ª¬¯±¶¸][@[\\\\\\]^`{}~]',
  // A capital after a small letter.
  `(?!ß)[${lower}][${upper}]|[a-z](?<!Ma?c|D[eiu]|L[ae]|\\b[dlnth])[${upper}]`,
]
const foreignSign = new RegExp(foreignSigns.join('|'))

/** Western words, and lists of letters, that have accented letters only. */
const allAccented = /^(þ[áúóæý]ð?|[óæáí]ð|çà|öö|åäö|æøå|äöüß?)$/i
const accentsOnly = new RegExp(`^${accented}{2,}$`)
const quoteBesideAccent = new RegExp(
  `${accented}[‘“„«•·\\xad]$|^[’”»·´\\xad]${accented}$|^[‘’“”„«»–—…•·´\\xad]${accented}$|${accented}[“„«•]${accented}`,
)

/** Most kanji in Shift_JIS start with a byte that is a quote or a dash in Windows-1252. */
const kanji = /^([\x88-\x9f][@-^`-~\x80-\xfc]){2,}$/
const westernLikeKanji = /^[‘“—–][A-Za-zÀ]’|^Š[a-z][šž]/

function isForeign(word: string): boolean {
  if (/^(.)\1*$/.test(word))
    return /[\x81-\x9d]/.test(word) || (word.length === 2 && accentsOnly.test(word) && !allAccented.test(word))
  if (foreignSign.test(word) || (quoteBesideAccent.test(word) && !/[a-z]{2}/i.test(word))) return true
  const letters = word.split(punctuation).join('')
  return accentsOnly.test(letters) && !allAccented.test(letters)
}

/** The line of the first word that shows a code page other than Windows-1252, if the text as a whole does. */
export function findForeignLine(bytes: Buffer): number | undefined {
  let [words, foreignWords] = [0, 0]
  let first: number | undefined
  const lines = bytes.toString('latin1').split('\n')
  for (const [index, line] of lines.entries()) {
    if (!/[\x80-\xff]/.test(line)) continue
    for (const [raw] of line.matchAll(/[@-~\x80-\xff]+/g)) {
      const wordBytes = Buffer.from(raw, 'latin1')
      if (isUtf8(wordBytes)) continue
      words++
      const word = decodeWindows1252(wordBytes).replace(/^[@[-`{-~]+|(?<![\x80-\uffff@[-`{-~])[@[-`{-~]+$/g, '')
      const hasLongRun = /([\x80-\xff])(?!\1{3})[\x80-\xff]{3}/.test(raw)
      const isKanji = kanji.test(raw) && !westernLikeKanji.test(word)
      if (!isKanji && !isForeign(word) && !(hasLongRun && !/[a-z]{2}|^\xab\xa0|\xa0\xbb/i.test(raw))) continue
      foreignWords++
      first ??= index + 1
      if (hasLongRun || /[\x81\x8d\x8f\x90\x9d]/.test(raw)) return first
    }
  }
  // A file has one code page, so many Western words outweigh a short odd one.
  return foreignWords * 4 >= words ? first : undefined
}
