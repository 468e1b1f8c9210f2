//@ rule: string.from-code-point.range
// The second is 65 modulo 2^32.
System.print(String.fromCodePoint(65)) //> A
String.fromCodePoint(4294967296 + 65) //! runtime error
