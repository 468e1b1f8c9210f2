//@ rule: string.subscript.lone-byte
// The byte that interrupts is still a character of its own.
var broken = "\xe2\x82!"
System.print([broken[0].bytes.toList, broken[1].bytes.toList, broken[2]]) //> [[226], [130], !]
