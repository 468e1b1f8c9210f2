//@ rule: list.class.elements, list.slice.inclusive, list.plus.result, list.times.result, list.slice.backward
// Other languages take some of these for false, or for no value at all.
var blanks = [null, false, 0, "", 0 / 0, [], {}]
var isSame = Fn.new {|a, b| a is Num && a.isNan ? b is Num && b.isNan : a == b }
var kept = 0
for (blank in blanks) {
  var grown = []
  grown.add(blank)
  grown.insert(0, blank)
  var lists = [[blank, blank], List.filled(2, blank), [blank] * 2, [blank] + [blank], [1, blank, blank][1..2], grown]
  lists.add([blank, blank, 1][1..0])
  lists.add(grown.toList)
  for (list in lists) {
    if (list.count == 2 && isSame.call(blank, list[0]) && isSame.call(blank, list.removeAt(-1))) kept = kept + 1
  }
}
System.print(kept) //> 56
