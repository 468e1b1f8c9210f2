//@ rule: map.to-string.format, map.lookup.result
// A port must not hold a map locked while it calls back.
class Reader {
  construct new(map) { _map = map }
  toString { "%(_map.count) %(_map.containsKey("only")) %(_map["other"])" }
}
var map = {}
map["only"] = Reader.new(map)
System.print(map) //> {only: 1 true null}
