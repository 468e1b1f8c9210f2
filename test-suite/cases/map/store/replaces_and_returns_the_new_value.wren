//@ rule: map.store.replaces
var map = {"tide": "low", "wind": "calm"}
System.print(map["tide"] = "high") //> high
System.print([map.count, map["tide"], map["wind"]]) //> [2, high, calm]
