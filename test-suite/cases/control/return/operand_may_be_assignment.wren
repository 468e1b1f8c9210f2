//@ rule: control.return.value
var last = null
var remember = Fn.new {|n|
  return last = n + 1
}
System.print(remember.call(1)) //> 2
System.print(last) //> 2
