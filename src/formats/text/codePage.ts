/** Streaming avoids a shortcut in Node 20 that reads Windows-1252 as Latin-1, losing Š, Ž, Œ and ’. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The name by which this runtime knows an encoding, if it does. */
export function canonicalEncoding(name: string): string | undefined {
  const aliases: Record<string, string> = {
    cp932: 'shift_jis',
    cp936: 'gbk',
    cp949: 'euc-kr',
    utf16: 'utf-16',
  };
  try {
    return new TextDecoder(aliases[name.toLowerCase()] ?? name).encoding;
  } catch {
    return undefined;
  }
}

/** Reads UTF-8 in which an editor left some letters as single Windows-1252 bytes. */
export function mendedUtf8(bytes: Uint8Array): string {
  const western = decodeAs(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    'windows-1252',
  );
  const letters = Array.from(western, (letter) => new TextEncoder().encode(letter));
  const mended = new Uint8Array(bytes.length * 3);
  let size = 0;
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes, at);
    if (length === 0) for (const byte of letters[bytes[at++]]) mended[size++] = byte;
    for (const end = at + length; at < end;) mended[size++] = bytes[at++];
  }
  return decodeAs(mended.subarray(0, size), 'utf-8');
}

/** 0 where no UTF-8 sequence starts. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = Math.clz32(~(lead << 24));
  for (let next = 1; next < length; next++) if (bytes[at + next] >> 6 !== 0b10) return 0;
  return length;
}
