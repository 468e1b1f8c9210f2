//@ rule: string.trim.characters, string.value.any-bytes
var field = "\0name\0\0"
System.print(field.trim("\0")) //> name
System.print(field.trim("x").count) //> 7
