//@ rule: string.iterate.characters
// A letter with its accent, then CR and LF.
var elements = "n\u0303\r\n".toList
System.print(elements.map {|element| element.codePoints[0] }.toList) //> [110, 771, 13, 10]
