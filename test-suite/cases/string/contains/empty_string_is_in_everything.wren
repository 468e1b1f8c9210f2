//@ rule: string.search.empty
System.print("port".contains("")) //> true
System.print("".contains("")) //> true
System.print("".contains("p")) //> false
