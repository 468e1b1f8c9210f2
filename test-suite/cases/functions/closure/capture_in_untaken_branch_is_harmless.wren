//@ rule: functions.closure.outlives-scope
{
  var outer = "a"
  var read = Fn.new { outer }
  {
    var inner = "never captured"
    if (false) read = Fn.new { inner }
  }
  outer = "b"
  System.print(read.call()) //> b
}
