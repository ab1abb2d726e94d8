// The events that the dev server and the page send each other.

/** To the server, with a message for the overlay. */
export const MISTAKE_EVENT: string = 'bindable-props:mistake';

/** To the page: the mistake in the overlay has been put right. */
export const MENDED_EVENT: string = 'bindable-props:mended';
