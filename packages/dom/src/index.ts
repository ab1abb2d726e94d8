export { ContentView } from './controls/content-view.js';
export type { ControlStyles, ControlTemplate } from './controls/template.js';
export type { DomErrorCode } from './errors.js';
export { registerConverter } from './markup/converters.js';
export { bind } from './tree/bind.js';
export { elementOf } from './tree/stand-in.js';
