//@ rule: map.key.string
// Each pair collides under the 32-bit FNV-1a hash. The second pair has equal lengths too.
var map = {"costarring": 1, "liquid": 2, "declinate": 3, "macallums": 4}
System.print(map.count) //> 4
System.print(map.remove("declinate")) //> 3
System.print([map["costarring"], map["liquid"], map["declinate"], map["macallums"]]) //> [1, 2, null, 4]
