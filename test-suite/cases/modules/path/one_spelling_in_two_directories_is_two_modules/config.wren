//@ module
System.print("top config")
