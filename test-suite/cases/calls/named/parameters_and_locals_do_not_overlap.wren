//@ rule: calls.named.arguments
class Box {
  static volume(w, h, d) {
    var base = w * d
    var all = base * h
    return [w, h, d, base, all]
  }
}
{
  var before = "a"
  var result = Box.volume(2, 3, 4)
  var after = "z"
  System.print([before, result, after]) //> [a, [2, 3, 4, 8, 24], z]
}
