//@ rule: string.iterate.characters
// A letter with its accent, then CR and LF.
var elements = "n\u0303\r\n".toList
for (element in elements) System.print(element.codePoints[0])
//> 110
//> 771
//> 13
//> 10
