//@ rule: string.trim.characters
var text = "ab⚓ba"
System.print(text.trim(text).bytes.count) //> 0
System.print(text.trim("ab")) //> ⚓
