//@ rule: string.code-points.no-character
// Even when more continuation bytes follow it.
System.print((0x80..0xbf).count {|first| (String.fromByte(first) + "\x80\x80\x80").codePoints[0] == -1 }) //> 64
