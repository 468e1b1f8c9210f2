//@ rule: map.lookup.result
var depths = {"sound": 40, "firth": 25}
System.print(depths["firth"]) //> 25
System.print(depths["sound"]) //> 40
System.print(depths["kyle"]) //> null
