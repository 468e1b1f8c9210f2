//@ rule: string.index-of.result
System.print("barbarbar".indexOf("r")) //> 2
System.print("barbarbar".indexOf("rba")) //> 2
