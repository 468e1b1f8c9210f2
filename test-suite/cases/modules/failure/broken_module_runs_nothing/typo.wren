//@ module
System.print("typo starts")
var sum = 1 + )
