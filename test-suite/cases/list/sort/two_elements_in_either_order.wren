//@ rule: list.sort.ascending
System.print([[1, 2].sort(), [2, 1].sort()]) //> [[1, 2], [1, 2]]
