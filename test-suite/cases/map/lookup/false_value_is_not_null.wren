//@ rule: map.lookup.result
var switches = {"pump": false, "lamp": true}
System.print([switches["pump"], switches["lamp"], switches["horn"]]) //> [false, true, null]
