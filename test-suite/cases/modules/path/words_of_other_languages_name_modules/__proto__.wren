//@ module
System.print("__proto__")
