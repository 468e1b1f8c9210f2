//@ rule: system.gc.result, calls.named.core-null
System.print(System.gc()) //> null
