//@ module
System.print("index")
