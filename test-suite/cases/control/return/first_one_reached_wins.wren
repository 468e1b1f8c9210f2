//@ rule: control.return.value
var sign = Fn.new {|n|
  if (n < 0) return "minus" else if (n > 0) return "plus"
  return "zero"
}
for (element in [-2, 0, 2].map(sign)) System.print(element)
//> minus
//> zero
//> plus
