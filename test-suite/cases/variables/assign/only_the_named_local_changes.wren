//@ rule: variables.assign.stores
{
  var left = "l"
  var middle = "m"
  var right = "r"
  middle = "M"
  var extra = "x"
  System.print([left, middle, right, extra]) //> [l, M, r, x]
}
