import { ContentView } from '@bindable-props/dom';
import { bindableProp } from '@bindable-props/runtime';
import styles from './downloader.css?inline';

/** `<x-downloader title="Report.pdf" sub-title="Saving" progress="25">`. Its children are its buttons. */
export class Downloader extends ContentView {
  static override styles: string = styles;
  static override template: string = /* HTML */ `
    <header>
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M12 5v10m-4-4 4 4 4-4M6 19h12" /></svg>
      <div>
        <h2 id="title" bind:text="title"></h2>
        <p bind:text="subTitle"></p>
      </div>
      <span aria-hidden="true" bind:text="progress, StringFormat={0:F0}%"></span>
    </header>
    <progress max="100" aria-labelledby="title" bind:value="progress"></progress>
    <slot></slot>
  `;

  @bindableProp override title: string = 'Download';
  @bindableProp subTitle: string = 'Waiting';

  @bindableProp({ coerceValue: (_downloader, value) => Math.min(Math.max(value, 0), 100) })
  progress: number = 0;
}

customElements.define('x-downloader', Downloader);
