//@ rule: system.gc.result
System.print(System.gc()) //> null
