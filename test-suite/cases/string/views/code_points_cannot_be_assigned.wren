//@ rule: string.views.classes, values.kind.immutable
var points = "cat".codePoints
System.print(points[0]) //> 99
points[0] = 98 //! runtime error: StringCodePointSequence does not implement '[_]=(_)'.
