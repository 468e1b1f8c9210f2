//@ rule: string.index-of.result
// The part is the last byte of one character and the first of the next.
var pair = "éè"
System.print(pair.indexOf("\xa9\xc3")) //> 1
System.print(pair.indexOf("\xa8")) //> 3
