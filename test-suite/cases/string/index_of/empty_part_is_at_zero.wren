//@ rule: string.search.empty
var nothing = ""
System.print("cleat".indexOf(nothing)) //> 0
System.print(nothing.indexOf(nothing)) //> 0
