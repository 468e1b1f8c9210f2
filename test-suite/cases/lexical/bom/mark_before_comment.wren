//@ rule: lexical.bom.skipped
// The file begins with a byte order mark.
System.print("under way") //> under way
