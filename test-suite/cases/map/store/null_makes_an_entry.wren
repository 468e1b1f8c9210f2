//@ rule: map.store.adds
var map = {}
map["void"] = null
for (entry in map) System.print(entry) //> void:null
