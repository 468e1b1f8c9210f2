//@ rule: control.while.condition-each-pass
var left = 2
var check = Fn.new {
  System.write("?")
  return left > 0
}
while (check.call()) {
  System.write("!")
  left = left - 1
}
System.print() //> ?!?!?
