// Apart from the code that opens archives, since the page needs it too.

/** Canvas puts its "-1" before the last dot. */
export const ARCHIVE_EXTENSION = /\.(zip|tar|tgz|tar(-\d+)?\.gz)$/i;
