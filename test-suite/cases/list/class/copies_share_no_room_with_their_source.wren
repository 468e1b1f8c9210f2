//@ rule: list.plus.result, list.times.result, list.slice.copy, sequence.to-list.result, list.plus.new-list
// The source grows by `add`, so at most sizes it has spare room behind its last element.
var source = []
var faults = 0
for (size in 1..70) {
  source.add(size)
  var copies = [source + [], [] + source, source * 1, source[0..-1], source[0...size], source.toList]
  for (copy in copies) {
    copy[0] = copy
    copy.add(copy)
  }
  var left = source + ["left"]
  var right = source + ["right"]
  source[0...size - 1].add("over the last")
  for (copy in copies) if (copy[0] != copy || copy[-1] != copy || copy.count != size + 1) faults = faults + 1
  if (source.count != size || source[0] != 1 || source[-1] != size) faults = faults + 1
  if (left[-1] != "left" || right[-1] != "right") faults = faults + 1
}
System.print(faults) //> 0
