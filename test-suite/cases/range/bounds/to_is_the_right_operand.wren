//@ rule: range.bounds.from-and-to
// An exclusive range reports the bound that it leaves out.
System.print([2..7, 7..2, 2...7, 7...-2].map {|range| range.to }.toList) //> [7, 2, 7, -2]
