//@ rule: list.plus.result
System.print([1, 2] + [3]) //> [1, 2, 3]
System.print([1] + [1] + [[1]]) //> [1, 1, [1]]
