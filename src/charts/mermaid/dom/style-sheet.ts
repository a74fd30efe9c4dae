import { namedColors } from '@csstools/color-helpers'
import { parseStyle, type Style } from '../../../html/style.js'

class StyleRule {
  private readonly declarations: Style

  constructor(
    private readonly selector: string,
    body: string,
  ) {
    this.declarations = parseStyle(body)
  }

  get style() {
    return {
      length: this.declarations.size,
      setProperty: (name: string, value: string) => this.declarations.set(name, value),
    }
  }

  get cssText(): string {
    return `${this.selector} { ${[...this.declarations].map(([name, value]) => `${name}: ${value};`).join(' ')} }`
  }
}

/** Stands in for `CSSStyleSheet`, in which Mermaid collects the rules for `classDef` and for C4's fonts. */
export class StyleSheet {
  readonly cssRules: StyleRule[] = []

  insertRule(rule: string, index = 0): number {
    const open = rule.indexOf('{')
    this.cssRules.splice(
      index,
      0,
      new StyleRule(rule.slice(0, open).trim(), rule.slice(open + 1, rule.lastIndexOf('}'))),
    )
    return index
  }
}

const colourNames = new Set([...Object.keys(namedColors), 'transparent', 'currentcolor'])

/** Stands in for `CSS`. Mermaid asks `supports` whether the first word of a sequence `box` is its colour or its title. */
export const css = {
  supports: (_property: string, value: string) => /^(rgb|hsl)a?\(/i.test(value) || colourNames.has(value.toLowerCase()),
  escape: (name: string) =>
    name.replace(/^\d|[^\w\u0080-\uffff-]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `),
}
