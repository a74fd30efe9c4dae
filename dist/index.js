export { compose, InkpostError, render, renderAll, send } from './chunks/bundle.js'
