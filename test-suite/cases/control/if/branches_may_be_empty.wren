//@ rule: control.if.else
if (true) {} else System.print("first")
if (false) {} else System.print("second") //> second
if (true) System.print("third") else {} //> third
