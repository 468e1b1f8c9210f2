//@ rule: map.remove.present
var map = {"n": null, "f": false, "t": true}
System.print([map.remove("n"), map.count]) //> [null, 2]
System.print([map.remove("f"), map.count]) //> [false, 1]
