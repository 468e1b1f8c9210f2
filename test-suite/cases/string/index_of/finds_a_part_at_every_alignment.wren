//@ rule: string.index-of.result
// A search that skips ahead must not skip too far.
var found = (0..11).map {|gap| (List.filled(gap, ".").join() + "knot" + "..").indexOf("knot") }
System.print(found.join(" ")) //> 0 1 2 3 4 5 6 7 8 9 10 11
