//@ rule: list.index-of.result
System.print([7, 3, 7, 3].indexOf(3)) //> 1
