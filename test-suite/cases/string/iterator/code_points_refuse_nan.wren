//@ rule: string.iterator.type
var points = "abc".codePoints
System.print(points.iterate(0)) //> 1
points.iterate(0 / 0) //! runtime error: Iterator must be an integer.
