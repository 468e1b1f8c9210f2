//@ rule: range.bounds.min-and-max
System.print([2..7, 7..2, -2..-7, 3..3].map {|range| range.min }.toList) //> [2, 2, -7, 3]
