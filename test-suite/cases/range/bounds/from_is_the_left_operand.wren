//@ rule: range.bounds.from-and-to
System.print([2..7, 7..2, -3...0, 4...4].map {|range| range.from }.toList) //> [2, 7, -3, 4]
