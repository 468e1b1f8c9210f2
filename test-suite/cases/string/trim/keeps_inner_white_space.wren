//@ rule: string.trim.white-space
var name = "  Cape \t Wrath  ".trim()
System.print(name) //>= "Cape \t Wrath"
