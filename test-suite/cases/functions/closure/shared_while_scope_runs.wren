//@ rule: functions.closure.shared
{
  var dial = 0
  var up = Fn.new { dial = dial + 5 }
  var down = Fn.new { dial = dial - 1 }
  up.call()
  down.call()
  dial = dial * 10
  System.print(up.call()) //> 45
}
