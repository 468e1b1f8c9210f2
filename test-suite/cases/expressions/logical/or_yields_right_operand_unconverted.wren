//@ rule: expressions.logical.or
System.print(false || null) //> null
System.print(null || false) //> false
System.print((null || 1..2).toList) //> [1, 2]
