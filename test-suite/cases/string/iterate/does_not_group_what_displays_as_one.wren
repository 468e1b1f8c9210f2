//@ rule: string.iterate.characters
// A letter with its accent, then CR and LF.
for (element in "n\u0303\r\n") System.print(element.codePoints[0])
//> 110
//> 771
//> 13
//> 10
