//@ rule: expressions.logical.and
for (left in [true, null]) {
  var result = left && "right"
  var marker = "end"
  System.print([result, marker])
}
//> [right, end]
//> [null, end]
