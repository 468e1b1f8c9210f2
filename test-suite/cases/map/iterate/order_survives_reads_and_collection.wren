//@ rule: map.iterate.consistent-order
var map = {"n": 1, 2: 2, (3..4): 3, Num: 4, null: 5}
var before = map.values.join()
map["n"]
map.containsKey("absent")
System.gc()
System.print(map.values.join() == before) //> true
