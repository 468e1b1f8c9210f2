//@ rule: string.code-points.sequence
var points = "né€".codePoints
System.print([points.contains(233), points.contains(195)]) //> [true, false]
for (element in points.where {|point| point > 127 }) System.print(element)
//> 233
//> 8364
for (element in points.take(1)) System.print(element) //> 110
