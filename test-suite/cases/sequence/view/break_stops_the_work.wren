//@ rule: sequence.view.lazy
var Say = Fn.new {|value|
  System.print(value)
  return value
}
for (n in (1..9).map {|n| Say.call(n * 11) }) {
  if (n == 22) break
}
System.print("out")
//> 11
//> 22
//> out
