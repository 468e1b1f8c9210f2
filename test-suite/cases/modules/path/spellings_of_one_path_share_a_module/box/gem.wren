//@ module
System.print("gem ran")
