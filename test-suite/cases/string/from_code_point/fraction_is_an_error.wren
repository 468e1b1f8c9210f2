//@ rule: string.from-code-point.argument-type
// The argument is not truncated.
System.print(String.fromCodePoint(132 / 2)) //> B
String.fromCodePoint(133 / 2) //! runtime error: Code point must be an integer.
