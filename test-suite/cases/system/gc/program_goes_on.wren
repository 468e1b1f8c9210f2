//@ rule: system.gc.result
System.print("before") //> before
System.gc()
System.print("after") //> after
