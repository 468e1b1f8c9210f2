//@ rule: expressions.logical.or, system.print.result
System.print("port" || "starboard") //> port
System.print(false || "starboard") //> starboard
System.print(false || null) //> null
System.print(7 || System.print("not evaluated")) //> 7
