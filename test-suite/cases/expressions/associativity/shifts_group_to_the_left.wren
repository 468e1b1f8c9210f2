//@ rule: expressions.associativity.shift
System.print(1 << 2 << 3) //> 32
System.print(256 >> 2 >> 1) //> 32
System.print(15 >> 2 << 2) //> 12
System.print(1 << 4 >> 1) //> 8
