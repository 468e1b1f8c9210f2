//@ rule: map.store.adds
var map = {}
map["void"] = null
System.print(map.toList) //> [void:null]
