//@ rule: object.equality.value-types
System.print("a\0b" == "a\0c") //> false
System.print("a\0b" == "a\0" + "b") //> true
