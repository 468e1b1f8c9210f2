//@ module
System.print("twin")
