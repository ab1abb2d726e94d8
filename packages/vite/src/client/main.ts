// The script that the plugin adds to each page. An edit of an HTML file reaches the page as an update of this module.
import { updatePage } from './page.js';

import.meta.hot?.accept(updatePage);
