//@ module
System.print("found")
