//@ rule: range.iterate.fractional
System.print([(1..2.9).toList, (1...2.1).toList]) //> [[1, 2], [1, 2]]
System.print([(2..0.1).toList, (2...0.9).toList]) //> [[2, 1], [2, 1]]
