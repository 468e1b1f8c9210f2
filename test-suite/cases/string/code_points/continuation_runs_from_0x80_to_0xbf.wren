//@ rule: string.code-points.no-character
for (second in [0x7f, 0x80, 0xbf, 0xc0]) {
  System.print(("\xc3" + String.fromByte(second)).codePoints[0])
}
//> -1
//> 192
//> 255
//> -1
