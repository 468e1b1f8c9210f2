//@ rule: string.invalid.stray-continuation
var text = "p\x80\xbfq\x99"
for (element in text) System.print(element)
//> p
//> q
System.print([text.count, text.codePoints.count, text.bytes.count]) //> [2, 2, 5]
