//@ rule: string.code-points.subscript, string.code-points.no-character
// The list made from the view is indexed differently from the view.
var points = "ßxy".codePoints
System.print([points[1], points[2], points[3]]) //> [-1, 120, 121]
System.print(points.toList[1]) //> 120
