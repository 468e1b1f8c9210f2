//@ rule: string.trim.white-space
var padded = " \u2003x\u3000\ufeff "
for (point in padded.trim().codePoints) System.print(point)
//> 8195
//> 120
//> 12288
//> 65279
