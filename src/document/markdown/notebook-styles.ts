import type { Root } from 'hast'
import { childElements, findAll, textOf } from '../../html/tree.js'

/** Drops the `<style>` that pandas and Polars write beside each table. The theme styles the table, so nothing is lost. */
export function dropNotebookStyles(tree: Root): void {
  for (const parent of [tree, ...findAll(tree, 'div')]) {
    const styles = childElements(parent, 'style').filter(
      (style) => 'scoped' in style.properties || /^\s*\.dataframe\b/.test(textOf(style)),
    )
    if (styles.length === 0 || childElements(parent, 'table').length === 0) continue
    for (const style of styles) parent.children.splice(parent.children.indexOf(style), 1)
  }
}
