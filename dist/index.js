export { compose, InkpostError, render, send } from './bundle.js'
