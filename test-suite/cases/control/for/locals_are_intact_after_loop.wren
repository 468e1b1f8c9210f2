//@ rule: control.for.each-element
{
  var sum = 0
  for (n in 1..4) {
    var square = n * n
    sum = sum + square
  }
  for (n in []) {}
  var label = "sum"
  System.print([label, sum]) //> [sum, 30]
}
