//@ rule: string.code-points.no-character
// The string is long enough for a character, but what is left of it is not.
var points = "abcd\xe2\x82".codePoints
System.print([points[3], points[4]]) //> [100, -1]
