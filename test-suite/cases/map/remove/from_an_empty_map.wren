//@ rule: map.remove.absent
var map = {}
System.print([map.remove(0), map.count]) //> [null, 0]
