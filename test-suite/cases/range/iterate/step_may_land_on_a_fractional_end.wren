//@ rule: range.iterate.fractional
for (range in [0.5..2.5, 0.5...2.5, 2.5..0.5, 2.5...0.5]) System.print(range.toList)
//> [0.5, 1.5, 2.5]
//> [0.5, 1.5]
//> [2.5, 1.5, 0.5]
//> [2.5, 1.5]
