//@ module
System.print(Password)
