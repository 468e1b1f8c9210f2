//@ module
System.print("middle")
