//@ rule: control.while.repeats
while (false) System.print("never")
System.print("after") //> after
