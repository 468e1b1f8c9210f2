//@ rule: control.if.then
for (taken in [true, false]) {
  var before = "b"
  if (taken) {
    var inner = "i"
    before = before + inner
  }
  var after = "a"
  System.print([before, after])
}
//> [bi, a]
//> [b, a]
