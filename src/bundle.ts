// The one entry of the bundle. Each program in dist/ is a two-line file that picks its part from here.
export * from './index.js'
export const action = () => import('./action/main.js')
export const cli = () => import('./cli/main.js')
export const rasteriser = () => import('./run/rasteriser-main.js')
