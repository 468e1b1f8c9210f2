//@ rule: map.key.class
class Vessel {}
class Yawl is Vessel {}
var map = {Vessel: "base", (Vessel.type): "meta"}
System.print([map[Yawl], map[Yawl.supertype], map[Vessel.type], map[Yawl.type]]) //> [null, base, meta, null]
