/** Guards explanations and debugging aids. The production build makes it undefined, and leaves out what that rules out. */
export const DEV: true | undefined = true;
