//@ rule: range.iterate.ascending
System.print((3...6).toList) //> [3, 4, 5]
System.print((3...4).toList) //> [3]
