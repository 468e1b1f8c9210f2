//@ rule: values.list.elements
var mixed = ["z", 3, null, false, 3]
System.print([mixed.count, mixed[0], mixed[2], mixed[4]]) //> [5, z, null, 3]
