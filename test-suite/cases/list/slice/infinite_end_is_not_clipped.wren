//@ rule: list.slice.end-errors
var onward = 1...(1 / 0)
[1, 2, 3][onward] //! runtime error: Range end out of bounds.
