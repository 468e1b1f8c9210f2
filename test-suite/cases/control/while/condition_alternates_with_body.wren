//@ rule: control.while.condition-each-pass
var left = 2
var check = Fn.new {
  System.print("?")
  return left > 0
}
while (check.call()) {
  System.print("!")
  left = left - 1
}
//> ?
//> !
//> ?
//> !
//> ?
