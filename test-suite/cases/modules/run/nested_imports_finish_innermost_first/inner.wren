//@ module
System.print("inner")
