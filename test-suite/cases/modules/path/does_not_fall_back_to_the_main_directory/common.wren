//@ module
System.print("common ran")
