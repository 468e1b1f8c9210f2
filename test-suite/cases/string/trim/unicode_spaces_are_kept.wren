//@ rule: string.trim.white-space
var padded = " \u2003x\u3000\ufeff "
System.print(padded.trim().codePoints.toList) //> [8195, 120, 12288, 65279]
