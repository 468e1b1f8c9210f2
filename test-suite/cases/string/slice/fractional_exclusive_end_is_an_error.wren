//@ rule: string.slice.integers
// Looping over this range would be fine, but slicing with it is not.
var span = 0...1.5
for (element in span) System.print(element)
//> 0
//> 1
"rudder"[span] //! runtime error: Range end must be an integer.
