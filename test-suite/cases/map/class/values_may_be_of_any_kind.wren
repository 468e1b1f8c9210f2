//@ rule: map.class.values
var map = {"list": [1], "map": {2: 3}, "fn": Fn.new { 4 }, "fiber": Fiber.new { Fiber.yield(5) }}
System.print([map["list"][0], map["map"][2], map["fn"].call(), map["fiber"].call()]) //> [1, 3, 4, 5]
