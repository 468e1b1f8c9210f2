//@ rule: string.from-code-point.argument-type
// nan would slip through both range checks.
System.print(String.fromCodePoint(0 / 1).count) //> 1
String.fromCodePoint(0 / 0) //! runtime error: Code point must be an integer.
