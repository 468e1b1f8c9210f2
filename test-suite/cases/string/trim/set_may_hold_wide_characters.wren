//@ rule: string.trim.characters
var framed = "🐦ß⚓core⚓🐦ß"
System.print(framed.trim("ß⚓🐦")) //> core
System.print(framed.trim("ß🐦")) //> ⚓core⚓
