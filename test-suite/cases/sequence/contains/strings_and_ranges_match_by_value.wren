//@ rule: sequence.contains.result
var items = ["seaweed", 1..2]
System.print(items.contains("sea" + "weed")) //> true
System.print(items.contains("sea")) //> false
System.print(items.contains(1..2)) //> true
System.print(items.contains(1...2)) //> false
