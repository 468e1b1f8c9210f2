//@ rule: string.value.equality, string.value.any-bytes
System.print("a\0b" == "a\0b") //> true
System.print("a\0b" == "a\0c") //> false
System.print("a\0" != "a") //> true
