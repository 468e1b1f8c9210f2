//@ rule: string.concat.result
System.print("" + "reef") //> reef
System.print("reef" + "") //> reef
System.print(("" + "").bytes.count) //> 0
