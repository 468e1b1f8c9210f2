//@ rule: control.truth.true-values, expressions.logical.and, expressions.logical.or, sequence.where.elements, sequence.callback.truth
// Other languages take these for false.
for (blank in [0, -0, 0 / 0, "", "0", [], {}, 1...1]) {
  var truths = 0
  if (blank) truths = truths + 1
  while (blank) {
    truths = truths + 1
    break
  }
  for (result in [blank ? 1 : 2, blank && 1, (blank || "right") == "right" ? 2 : 1, !blank ? 2 : 1]) {
    if (result == 1) truths = truths + 1
  }
  if ([1].all {|n| blank } && [1].any {|n| blank }) truths = truths + 1
  System.write(truths + [1].count {|n| blank } + [1].where {|n| blank }.count)
}
System.print(".") //> 99999999.
