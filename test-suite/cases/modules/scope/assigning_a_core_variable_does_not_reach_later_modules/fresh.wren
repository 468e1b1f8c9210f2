//@ module
System.print(Num)
