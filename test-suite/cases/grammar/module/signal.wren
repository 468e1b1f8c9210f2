//@ module
System.print("imported")
