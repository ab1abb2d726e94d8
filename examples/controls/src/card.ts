import { ContentView, defineElement } from '@bindable-props/dom';
import { bindableProp } from '@bindable-props/runtime';
import { theme } from './theme.js';

/**
 * A panel with a heading. A `<template x:ControlTemplate>` among its children gives one card another layout.
 * @slot - Its content.
 * @slot actions - Buttons, below the content.
 * @csspart heading - The heading.
 */
export class Card extends ContentView {
  static override template = `
    <div part="heading" role="heading" bind:aria-level="level" bind:text="heading"></div>
    <p part="note" bind:hidden="!note" bind:text="note"></p>
    <slot></slot>
    <slot part="actions" name="actions"></slot>`;
  static override styles = [
    theme,
    `:host { display: flex; flex-direction: column; gap: 0.9rem; padding: 1.4rem; background: var(--surface);
      border: 1px solid var(--line); border-radius: 1rem; box-shadow: 0 1px 2px #0000000d }
    [part='heading'] { font-size: 1.1rem; font-weight: 650 }
    [part='note'] { margin: -0.8rem 0 0; color: var(--muted) }
    [part='actions'] { display: flex; flex-wrap: wrap; gap: 0.5rem; margin-top: auto }`,
  ];

  @bindableProp heading: string = '';
  /** The heading's level, as in `<h2>`. */
  @bindableProp level: number = 2;
  /** A line below the heading. */
  @bindableProp note: string = '';
}
defineElement('ds-card', Card);
