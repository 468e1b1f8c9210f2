//@ rule: expressions.associativity.prefix
System.print(-~0) //> -4294967295
System.print(!-1) //> false
System.print(~~6) //> 6
System.print(!!null) //> false
System.print(!!!null) //> true
