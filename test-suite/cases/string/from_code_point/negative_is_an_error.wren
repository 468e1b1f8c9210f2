//@ rule: string.from-code-point.range
// The -1 that stands for an invalid byte cannot be turned back into a string.
var point = "é".codePoints[1]
System.print(point) //> -1
String.fromCodePoint(point) //! runtime error: Code point cannot be negative.
