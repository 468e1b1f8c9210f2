//@ rule: control.return.module
// The value is not an exit status.
return System.print(3) //> 3
System.print("after")
