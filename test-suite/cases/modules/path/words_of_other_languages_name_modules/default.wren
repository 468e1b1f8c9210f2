//@ module
System.print("default")
