//@ rule: string.code-points.sequence, string.invalid.single-elements
// A real replacement character is not confused with it.
var points = "a\xfe\ufffd\xc3".codePoints
for (element in points) System.print(element)
//> 97
//> -1
//> 65533
//> -1
