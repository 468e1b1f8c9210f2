//@ rule: control.return.value
var area = Fn.new {|side|
  return side * side
  System.print("unreachable")
}
System.print(area.call(7)) //> 49
