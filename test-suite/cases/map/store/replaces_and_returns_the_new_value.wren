//@ rule: map.store.replaces, map.store.result
var map = {"tide": "low", "wind": "calm"}
System.print(map["tide"] = "high") //> high
System.print([map.count, map["tide"], map["wind"]]) //> [2, high, calm]
