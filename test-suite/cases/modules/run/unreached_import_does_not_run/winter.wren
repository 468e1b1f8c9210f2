//@ module
System.print("winter")
