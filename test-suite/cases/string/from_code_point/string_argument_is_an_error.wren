//@ rule: string.from-code-point.argument-type
var letter = "q"
System.print(String.fromCodePoint(letter.codePoints[0])) //> q
String.fromCodePoint(letter) //! runtime error: Code point must be a number.
