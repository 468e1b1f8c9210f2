//@ module
System.print("ding")
