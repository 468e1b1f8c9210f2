//@ rule: range.iterate.descending
// Counting to count - 1 goes wrong for an empty list.
var none = []
for (i in 0..none.count - 1) System.print(i)
//> 0
//> -1
