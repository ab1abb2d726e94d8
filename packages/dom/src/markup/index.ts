// `@bindable-props/dom/markup`: what a `bind:` attribute means, for tools. Nothing here needs a DOM.
export { stepsOf, type PathStep } from '@bindable-props/runtime';
export type { HotClient, HotStamp } from '../core/hot-client.js';
export { fold, isContextAttribute, kebabCase, ownerTagOf, PREFIX } from '../core/names.js';
export {
  explainExpression,
  isLiteral,
  modeOf,
  MODES,
  MODIFIERS,
  OPTIONS,
  readEventName,
  readValue,
  secondPathOf,
  type Entry,
  type EventSyntax,
  type OptionName,
  type Refuse,
  type ValueSyntax,
  type Word,
} from './grammar.js';
export { checkUpdateOn, findRow, prefixOf, readMeaning, writesSource, type Meaning, type Subject } from './meaning.js';
export { decodeAttributeValue, decodeScriptText, HOLE, joinPieces, locate, slice, type Located } from './offsets.js';
export { literalOf } from './parse.js';
export { IS_FIELD, IS_TWO_WAY, TARGETS, type TargetKind, type TargetRow, type ValueSort } from './table.js';
