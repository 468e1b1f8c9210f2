//@ rule: string.index-of.result
// Looks for every four-letter word over a and b.
var text = "aaababbbaabaabbab"
var wrong = []
for (bits in 0..15) {
  var part = (0..3).map {|bit| "ab"[(bits >> bit) & 1] }.join()
  var places = (0..text.count - 4).where {|at| text[at...at + 4] == part }.toList
  if (text.indexOf(part) != (places.isEmpty ? -1 : places[0])) wrong.add(part)
}
System.print(wrong) //> []
