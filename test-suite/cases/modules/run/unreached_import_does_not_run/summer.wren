//@ module
System.print("summer")
