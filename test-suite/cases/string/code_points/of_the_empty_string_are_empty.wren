//@ rule: string.code-points.sequence, string.code-points.count
var none = "".codePoints
System.print([none.count, none.isEmpty, none.toList]) //> [0, true, []]
