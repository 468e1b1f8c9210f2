//@ rule: system.text.bytes
//@ after: end of the filling
// This one text is longer than a buffer of 64 KiB, and than other languages let a call have arguments.
System.print("\u20ac" * 100 * 100 * 7 + "\nend of the filling\n\u20ac") //> €
