//@ rule: modules.run.return
// The value is not an exit status.
return System.print(3) //> 3
System.print("after")
