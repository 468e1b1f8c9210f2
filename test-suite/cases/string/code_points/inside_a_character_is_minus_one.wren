//@ rule: string.code-points.no-character
var points = "ß⚓🐦".codePoints
System.print((0..8).map {|at| points[at] }.join(" ")) //> 223 -1 9875 -1 -1 128038 -1 -1 -1
