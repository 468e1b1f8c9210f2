//@ rule: list.sort.comparer
System.print([3, 9, 1, 5].sort {|a, b| a > b }) //> [9, 5, 3, 1]
