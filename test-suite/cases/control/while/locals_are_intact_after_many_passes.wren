//@ rule: control.while.repeats
{
  var total = 0
  var n = 0
  while (n < 1000) {
    var next = n + 1
    var double = next * 2
    total = total + double
    n = next
  }
  var after = "after"
  System.print([total, after]) //> [1001000, after]
}
