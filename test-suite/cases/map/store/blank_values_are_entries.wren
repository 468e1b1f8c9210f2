//@ rule: map.store.adds, map.lookup.result, map.contains-key.result, map.remove.present
// Other languages take some of these for false, or for no value at all.
var blanks = [null, false, 0, "", 0 / 0, [], {}]
var isSame = Fn.new {|a, b| a is Num && a.isNan ? b is Num && b.isNan : a == b }
var kept = 0
for (blank in blanks) {
  var map = {"literal": blank, "replaced": 1}
  map["replaced"] = blank
  map["stored"] = blank
  for (key in ["literal", "replaced", "stored"]) {
    var isThere = map.containsKey(key) && isSame.call(blank, map[key]) && map.values.count == map.count
    if (isThere && isSame.call(blank, map.remove(key)) && !map.containsKey(key)) kept = kept + 1
  }
}
System.print(kept) //> 21
