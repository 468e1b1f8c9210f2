//@ rule: control.return.module
System.print("before") //> before
return
System.print("after")
