//@ rule: dropped.list.insert-order
// In the old order this would have put 1 at index 3.
var sizes = [7, 8, 9]
sizes.insert(1, 3)
System.print(sizes) //> [7, 3, 8, 9]
