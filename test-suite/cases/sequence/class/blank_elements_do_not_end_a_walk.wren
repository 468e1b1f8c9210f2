//@ rule: sequence.to-list.result, sequence.map.elements, sequence.where.elements, sequence.skip.elements, sequence.take.elements
// Other languages take some of these for false, or for no value at all.
var blanks = [null, false, 0, "", 0 / 0, [], {}]
var isSame = Fn.new {|a, b| a is Num && a.isNan ? b is Num && b.isNan : a == b }
var kept = 0
for (blank in blanks) {
  var source = [blank, blank, 1]
  var views = [source.map {|it| it }, source.where {|it| true }, ([1] + source).skip(1), (source + [1]).take(3)]
  for (view in views) {
    var all = view.toList
    if (view.count == 3 && !view.isEmpty && all.count == 3 && isSame.call(blank, all[1])) kept = kept + 1
  }
}
System.print(kept) //> 28
