/** A user's text as a file name that is safe on Windows, macOS and Linux. */
export function safeFileName(text: string, ending: string): string {
  const letters = text.replace(/[\p{Cc}\p{Cf}<>:"/\\|?*]+/gu, ' ').replace(/\s+/g, ' ');
  // 60 characters stay within the 255 bytes that file systems allow.
  const stem = [...letters]
    .slice(0, 56)
    .join('')
    .replace(/^[\s.-]+|[\s.]+$/g, '');
  const isReserved = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem);
  return `${isReserved ? '_' : ''}${stem || 'scenario'}${ending}`;
}
