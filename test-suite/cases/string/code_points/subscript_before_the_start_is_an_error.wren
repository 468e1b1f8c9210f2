//@ rule: string.views.index-bounds
var points = "⚓".codePoints
System.print(points[-3]) //> 9875
points[-4] //! runtime error: Index out of bounds.
