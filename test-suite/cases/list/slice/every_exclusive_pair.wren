//@ rule: list.slice.exclusive, list.slice.negative, list.slice.backward
// One row for each start from -3 to 2, one column for each end from -4 to 3.
var list = ["a", "b", "c"]
for (from in -3..2) System.print((-4..3).map {|to| list[from...to].join() }.join("|"))
//> a||a|ab||a|ab|abc
//> ba|b||b|b||b|bc
//> cba|cb|c||cb|c||c
//> a||a|ab||a|ab|abc
//> ba|b||b|b||b|bc
//> cba|cb|c||cb|c||c
