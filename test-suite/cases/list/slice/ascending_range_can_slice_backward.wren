//@ rule: list.slice.negative, list.slice.backward
// The slice does not wrap around from the last element to the first.
var list = ["a", "b", "c", "d"]
System.print(list[-1..1]) //> [d, c, b]
System.print(list[-2...0]) //> [c, b]
