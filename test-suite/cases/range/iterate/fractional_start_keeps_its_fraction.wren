//@ rule: range.iterate.fractional
System.print((0.25..3).toList) //> [0.25, 1.25, 2.25]
System.print((1.25..-1).toList) //> [1.25, 0.25, -0.75]
