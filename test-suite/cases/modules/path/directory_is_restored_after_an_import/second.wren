//@ module
System.print("top second")
