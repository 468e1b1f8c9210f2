//@ rule: string.from-code-point.encoding
System.print(String.fromCodePoint(0x3a9) == "\u03a9") //> true
System.print(String.fromCodePoint(0xfeff) == "\xef\xbb\xbf") //> true
System.print(String.fromCodePoint(0xe0041) == "\U000e0041") //> true
