//@ rule: control.if.chain
if (false) System.print("a") else if (null) System.print("b")
System.print("neither") //> neither
