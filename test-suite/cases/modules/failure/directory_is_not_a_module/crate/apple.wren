//@ module
System.print("apple")
