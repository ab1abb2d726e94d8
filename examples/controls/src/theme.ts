/** The colours of all controls. They follow the page's `color-scheme`, and `--ds-accent` replaces the accent. */
export const theme: string = `
  :host {
    --accent: var(--ds-accent, light-dark(#4338ca, #a5b4fc));
    --on-accent: light-dark(#fff, #14162b);
    --surface: light-dark(#fff, #1c1f2e);
    --raised: light-dark(#f1f2f8, #2a2e42);
    --muted: light-dark(#565b72, #a9aec6);
    --edge: light-dark(#7f849c, #7c829f);
    --line: light-dark(#e1e3ee, #33384f);
    --danger: light-dark(#b91c1c, #fca5a5);
    --radius: 0.5rem;
  }
  *, *::before, *::after { box-sizing: border-box }
  input, button { font: inherit; color: inherit }
  :focus-visible, :host(:focus-visible) { outline: 2px solid var(--accent); outline-offset: 2px }
  :host(:disabled) { opacity: 0.55; cursor: not-allowed }
  @media (prefers-reduced-motion: reduce) { * { transition: none !important } }
`;

/** The look of what a user types in. */
export const entry: string = `
  input { width: 100%; min-width: 0; height: 2.5rem; padding: 0 0.75rem; background: var(--surface);
    border: 1px solid var(--edge); border-radius: var(--radius) }
  input:focus-visible { outline-offset: -1px }
  input:user-invalid { border-color: var(--danger) }
  input::placeholder { color: var(--muted) }
`;
