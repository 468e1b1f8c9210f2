//@ rule: functions.closure.shared
var write = null
var read = null
{
  var x = 0
  var y = 0
  var z = 0
  write = Fn.new { [x = 1, y = 2, z = 3] }
  read = Fn.new { [z, y, x] }
}
write.call()
System.print(read.call()) //> [3, 2, 1]
