export { Behavior } from './controls/behavior.js';
export { ContentView } from './controls/content-view.js';
export type { FormField } from './controls/field-members.js';
export type { ControlStyles, ControlTemplate } from './controls/template.js';
export type { DomErrorCode } from './core/errors.js';
export { registerConverter } from './markup/converters.js';
export { bind } from './tree/bind.js';
export { elementOf } from './targets/stand-in.js';
