//@ rule: map.remove.present
var map = {"n": null, "f": false, "t": true}
System.print(map.remove("n")) //> null
System.print(map.count) //> 2
System.print(map.remove("f")) //> false
System.print(map.count) //> 1
