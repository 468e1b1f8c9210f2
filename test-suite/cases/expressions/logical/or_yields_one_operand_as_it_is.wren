//@ rule: expressions.logical.or
System.print("port" || "starboard") //> port
System.print(false || "starboard") //> starboard
System.print(false || null) //> null
System.print(7 || System.print("not evaluated")) //> 7
