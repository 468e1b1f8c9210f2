//@ rule: variables.assign.stores
{
  var low = 1
  var middle = 2
  var high = 3
  middle = low + high + middle
  var extra = 4
  System.print([low, middle, high, extra]) //> [1, 6, 3, 4]
}
