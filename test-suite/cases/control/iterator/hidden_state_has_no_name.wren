//@ rule: control.iterator.private-state
{
  var seq = "a"
  var iter = "b"
  var seq_ = "c"
  var iter_ = "d"
  for (n in 1..2) {
    iter = iter + "!"
    iter_ = iter_ + "!"
    System.print([n, seq, iter, seq_, iter_])
  }
}
//> [1, a, b!, c, d!]
//> [2, a, b!!, c, d!!]
