//@ rule: list.count.result
System.print([].count) //> 0
System.print([null].count) //> 1
System.print([[1, 2, 3], []].count) //> 2
