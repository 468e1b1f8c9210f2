//@ rule: list.slice.inclusive, list.slice.negative, list.slice.backward
// One row for each start, one column for each end, both from -3 to 2.
var list = ["a", "b", "c"]
for (from in -3..2) System.print((-3..2).map {|to| list[from..to].join() }.join("|"))
//> a|ab|abc|a|ab|abc
//> ba|b|bc|ba|b|bc
//> cba|cb|c|cba|cb|c
//> a|ab|abc|a|ab|abc
//> ba|b|bc|ba|b|bc
//> cba|cb|c|cba|cb|c
