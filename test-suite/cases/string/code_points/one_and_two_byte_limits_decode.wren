//@ rule: string.code-points.sequence
// The bytes are spelled out, so that no encoder is involved.
for (point in "\x00\x7f".codePoints) System.print(point)
//> 0
//> 127
for (point in "\xc2\x80\xdf\xbf".codePoints) System.print(point)
//> 128
//> 2047
