//@ rule: control.if.then
if (2 > 1) System.print("taken") //> taken
if (1 > 2) System.print("skipped")
System.print("after") //> after
