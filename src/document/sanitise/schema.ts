import type { Schema } from 'hast-util-sanitize'

const names = (list: string) => list.split(' ')

const contentTags = names(
  'a abbr b bdi bdo big blockquote br caption center cite code col colgroup dd del details dfn div dl dt em font ' +
    'h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q rp rt ruby s samp small span strike strong sub summary ' +
    'sup table tbody td tfoot th thead tr tt u ul var wbr',
)

const globalAttributes = names(
  'align ariaHidden ariaLabel bgColor border cellPadding cellSpacing className colSpan color dir face height hSpace id ' +
    'lang noWrap role rowSpan scope size span start style title vAlign width',
)

const attributes = {
  '*': globalAttributes,
  a: names('href name dataFootnoteRef dataFootnoteBackref'),
  div: ['dataFootnotes'],
  img: names('src alt'),
  li: ['value'],
  ol: ['type'],
  pre: ['dataLanguage'],
}

// URL schemes are checked by the pass before this one, which can say what it removed.
const common = { clobber: [], protocols: {}, required: {}, ancestors: {}, strip: [] }

/** What Markdown may hold. */
export const contentSchema: Schema = { ...common, tagNames: contentTags, attributes }

/** What a whole page may hold: its head, the attributes of hand-made mail, and Outlook's conditional comments. */
export const pageSchema: Schema = {
  ...common,
  allowComments: true,
  allowDoctypes: true,
  tagNames: [
    ...contentTags,
    ...names('html head body meta title article aside figcaption figure footer header main nav section'),
  ],
  attributes: {
    ...attributes,
    '*': [...globalAttributes, 'background', 'hidden', 'data*'],
    a: [...attributes.a, 'target', 'rel'],
    html: names('xmlns xmlns:o xmlns:v xmlns:w'),
    meta: names('name content'),
  },
}
