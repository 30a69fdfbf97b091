// File systems allow 255 bytes, and a character may take four.
const LONGEST_STEM = 60;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A name that Windows, macOS and Linux all accept. The extension may come with or without its dot. */
export function safeFileName(userText: string, extension: string): string {
  const allowed = userText
    .replace(/[\s<>:"/\\|?*\p{Cc}\p{Cs}\p{Bidi_Control}]+/gu, ' ')
    .replace(/^[ .]+/, '');
  const stem =
    [...allowed]
      .slice(0, LONGEST_STEM)
      .join('')
      .replace(/[ .]+$/, '') || 'Untitled';
  return `${WINDOWS_DEVICE.test(stem) ? '_' : ''}${stem}.${extension.replace(/^\./, '')}`;
}
