//@ rule: range.bounds.min-and-max
System.print([(1...4).max, (4...1).min]) //> [4, 1]
System.print([(0..2.5).max, (6...6).min, (6...6).max]) //> [2.5, 6, 6]
