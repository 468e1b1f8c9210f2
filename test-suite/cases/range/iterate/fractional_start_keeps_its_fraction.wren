//@ rule: range.iterate.fractional
for (element in 0.25..3) System.print(element)
//> 0.25
//> 1.25
//> 2.25
for (element in 1.25..-1) System.print(element)
//> 1.25
//> 0.25
//> -0.75
