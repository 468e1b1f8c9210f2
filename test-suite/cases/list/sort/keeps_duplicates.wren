//@ rule: list.sort.ascending
System.print([2, 1, 2, 3, 1, 2].sort()) //> [1, 1, 2, 2, 2, 3]
System.print([4, 4, 4].sort()) //> [4, 4, 4]
