export { compose, InkpostError, render, send } from './chunks/bundle.js'
