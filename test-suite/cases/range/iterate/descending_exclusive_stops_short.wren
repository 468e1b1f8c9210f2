//@ rule: range.iterate.descending
System.print((5...2).toList) //> [5, 4, 3]
System.print((5...4).join()) //> 5
