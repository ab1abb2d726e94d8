// The events that the dev server and the page send each other.

/** To the server, with a message for the overlay. */
export const MISTAKE_EVENT: string = 'bindable-props:mistake';

/** To the page: the mistake in the overlay has been put right. */
export const MENDED_EVENT: string = 'bindable-props:mended';

/** To the server: an update has closed the overlay, though a mistake may be left. */
export const UPDATED_EVENT: string = 'bindable-props:updated';
