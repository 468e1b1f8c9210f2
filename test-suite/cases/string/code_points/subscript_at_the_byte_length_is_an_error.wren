//@ rule: string.views.index-bounds
// The bound is not the view's own count.
var points = "⚓".codePoints
System.print([points.count, points[2]]) //> [1, -1]
points[3] //! runtime error: Index out of bounds.
