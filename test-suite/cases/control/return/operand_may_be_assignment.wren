//@ rule: control.return.value
var last = null
var remember = Fn.new {|n|
  return last = n + 1
}
System.print([remember.call(1), last]) //> [2, 2]
