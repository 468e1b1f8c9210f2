//@ rule: lexical.bom.skipped
// The other file begins with a byte order mark.
import "./marked" for Beacon
System.print(Beacon) //> lit
