//@ rule: control.iterator.end, control.iterator.opaque
// Other languages take some of these for false, or for no value at all.
class Once {
  construct new(place) { _place = place }
  iterate(place) { place == null ? _place : false }
  iteratorValue(place) { place }
}
var blanks = [0, "", 0 / 0, [], {}]
var isSame = Fn.new {|a, b| a is Num && a.isNan ? b is Num && b.isNan : a == b }
var kept = 0
for (blank in blanks) {
  for (element in Once.new(blank)) if (isSame.call(blank, element)) kept = kept + 1
}
System.print(kept) //> 5
