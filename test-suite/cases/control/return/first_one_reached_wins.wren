//@ rule: control.return.value
var sign = Fn.new {|n|
  if (n < 0) return "minus" else if (n > 0) return "plus"
  return "zero"
}
System.print([-2, 0, 2].map(sign).toList) //> [minus, zero, plus]
