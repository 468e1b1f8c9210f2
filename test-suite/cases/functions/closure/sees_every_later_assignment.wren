//@ rule: functions.closure.reads
{
  var signal = null
  var look = Fn.new { signal }
  for (color in ["red", "green"]) {
    signal = color
    System.print(look.call())
  }
}
//> red
//> green
