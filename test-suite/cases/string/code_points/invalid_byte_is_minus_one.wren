//@ rule: string.code-points.sequence, string.invalid.single-elements
// A real replacement character is not confused with it.
var points = "a\xfe\ufffd\xc3".codePoints
System.print(points.toList) //> [97, -1, 65533, -1]
