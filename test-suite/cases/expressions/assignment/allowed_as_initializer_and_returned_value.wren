//@ rule: expressions.assignment.positions
var last = null
var remember = Fn.new {|value|
  var copy = last = value
  return last = copy + last
}
System.print(remember.call(4)) //> 8
System.print(last) //> 8
