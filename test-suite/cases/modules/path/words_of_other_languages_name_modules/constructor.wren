//@ module
System.print("constructor")
