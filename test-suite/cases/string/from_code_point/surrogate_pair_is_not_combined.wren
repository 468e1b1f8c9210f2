//@ rule: string.from-code-point.surrogates
// In UTF-16 these two would be one code point.
var pair = String.fromCodePoint(0xd83d) + String.fromCodePoint(0xdc26)
System.print(pair.codePoints.toList) //> [55357, 56358]
System.print([pair.count, pair.bytes.count]) //> [2, 6]
System.print(pair[3].bytes.toList) //> [237, 176, 166]
