//@ rule: string.contains.result
System.print("port".contains("")) //> true
System.print("".contains("")) //> true
System.print("".contains("p")) //> false
