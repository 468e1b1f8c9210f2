//@ rule: list.sort.comparer-truth
// Zero and negative numbers are truthy, and null is not.
System.print([2, 3, 1].sort {|a, b| a < b ? 0 : null }) //> [1, 2, 3]
System.print([2, 3, 1].sort {|a, b| a > b && -1 }) //> [3, 2, 1]
