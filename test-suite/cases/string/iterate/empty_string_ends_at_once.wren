//@ rule: string.iterate.protocol
System.print("".iterate(null)) //> false
System.print("\0".iterate(null) ? "has an element" : "empty") //> has an element
