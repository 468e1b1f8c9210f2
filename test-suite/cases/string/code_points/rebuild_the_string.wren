//@ rule: string.code-points.sequence, string.from-code-point.encoding
var shifted = "aß⚓".codePoints.map {|point| String.fromCodePoint(point + 1) }
for (element in shifted) System.print(element)
//> b
//> à
//> ⚔
