//@ rule: map.lookup.result, object.root.only-listed
var map = {"count": "stored", "depth": 3}
System.print([map["count"], map.count, map["keys"]]) //> [stored, 2, null]
map.depth //! runtime error: Map does not implement 'depth'.
