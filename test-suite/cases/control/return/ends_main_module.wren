//@ rule: modules.run.return
System.print("before") //> before
return
System.print("after")
