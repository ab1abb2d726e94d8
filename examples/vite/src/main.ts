import { bind } from '@bindable-props/dom';
import { onBindingError } from '@bindable-props/runtime';
import './controls/downloader.js';
import './controls/fold.js';
import './controls/picker.js';
import './controls/text-input.js';
import { Rating } from './controls/rating.js';
import { keepAcrossEdits } from './keep-across-edits.js';
import { DownloadViewModel } from './view-models/download.js';
import { LibraryViewModel } from './view-models/library.js';
import { ReviewViewModel } from './view-models/review.js';

/** What `index.html` reads. */
export interface Page {
  readonly download: DownloadViewModel;
  readonly review: ReviewViewModel;
  readonly library: LibraryViewModel;
}

const download: DownloadViewModel = new DownloadViewModel();
const review: ReviewViewModel = new ReviewViewModel();

// A value that a control refuses is the user's to correct. Any other failure is a mistake in the page.
onBindingError((error) => {
  if (error.code === 'invalid-value' && error.target instanceof Rating) review.isRefused = true;
  else console.error(error);
});

const page: Page = { download, review, library: new LibraryViewModel(download) };
bind(document.body, page);

keepAcrossEdits('download', download, ['name', 'newRegion']);
keepAcrossEdits('review', review, ['scale', 'score']);
