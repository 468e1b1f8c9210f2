//@ rule: range.iterate.descending
System.print((1..-2).toList) //> [1, 0, -1, -2]
System.print((-1...-3).toList) //> [-1, -2]
