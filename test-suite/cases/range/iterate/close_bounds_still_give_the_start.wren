//@ rule: range.iterate.equal-bounds, range.iterate.fractional
for (element in 1...1.001) System.print(element) //> 1
for (element in 1...0.999) System.print(element) //> 1
