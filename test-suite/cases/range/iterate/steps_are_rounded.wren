//@ rule: range.iterate.fractional
// Subtracting 1 from 1.1 gives slightly more than 0.1, so the excluded end is not met.
var elements = (1.1...0.1).toList
System.print(elements) //> [1.1, 0.1]
System.print(elements[1] > 0.1) //> true
