//@ rule: range.iterate.equal-bounds, range.iterate.fractional
System.print((1...1.001).toList) //> [1]
System.print((1...0.999).toList) //> [1]
