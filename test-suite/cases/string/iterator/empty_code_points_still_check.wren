//@ rule: string.iterator.type
var points = "".codePoints
System.print(points.iterate(null)) //> false
points.iterate([]) //! runtime error: Iterator must be a number.
