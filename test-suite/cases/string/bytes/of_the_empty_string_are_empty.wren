//@ rule: string.bytes.sequence, string.bytes.count
var none = "".bytes
System.print([none.count, none.isEmpty, none.toList]) //> [0, true, []]
