//@ rule: string.code-points.sequence
// The bytes are spelled out, so that no encoder is involved.
System.print("\x00\x7f".codePoints.toList) //> [0, 127]
System.print("\xc2\x80\xdf\xbf".codePoints.toList) //> [128, 2047]
