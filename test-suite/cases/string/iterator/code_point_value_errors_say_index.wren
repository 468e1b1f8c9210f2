//@ rule: string.iterator.value-errors
var points = "ab".codePoints
System.print(points.iteratorValue(0)) //> 97
points.iteratorValue(false) //! runtime error: Index must be a number.
