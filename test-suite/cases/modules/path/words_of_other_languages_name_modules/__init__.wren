//@ module
System.print("__init__")
