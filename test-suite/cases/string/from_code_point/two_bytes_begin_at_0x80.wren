//@ rule: string.from-code-point.encoding
System.print(String.fromCodePoint(0x7f).bytes.toList) //> [127]
System.print(String.fromCodePoint(0x80).bytes.toList) //> [194, 128]
System.print(String.fromCodePoint(0xff).bytes.toList) //> [195, 191]
