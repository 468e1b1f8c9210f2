//@ rule: string.code-points.sequence
var points = "né€".codePoints
System.print([points.contains(233), points.contains(195)]) //> [true, false]
System.print(points.where {|point| point > 127 }.join(" ")) //> 233 8364
System.print(points.take(1).toList) //> [110]
