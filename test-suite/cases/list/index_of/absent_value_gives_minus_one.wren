//@ rule: list.index-of.result
System.print([5, 6].indexOf(1)) //> -1
System.print([].indexOf(null)) //> -1
