//@ rule: string.subscript.character, string.value.any-bytes
var packed = "x\0y"
System.print(packed[1].bytes.toList) //> [0]
System.print(packed[2]) //> y
