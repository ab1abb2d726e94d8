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

const download: DownloadViewModel = new DownloadViewModel();
const review: ReviewViewModel = new ReviewViewModel();

// A value that a control refuses is the user's to correct. Any other failure is a mistake in the page.
onBindingError((error) => {
  if (error.code === 'invalid-value' && error.target instanceof Rating) review.isRefused = true;
  else console.error(error);
});

bind(document.body, { download, review, library: new LibraryViewModel(download) });

keepAcrossEdits('download', download, ['name', 'newRegion']);
keepAcrossEdits('review', review, ['scale', 'score']);
