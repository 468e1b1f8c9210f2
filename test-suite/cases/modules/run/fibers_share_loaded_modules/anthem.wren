//@ module
System.print("playing")
