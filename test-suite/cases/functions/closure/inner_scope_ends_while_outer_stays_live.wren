//@ rule: functions.closure.outlives-scope
{
  var live = 1
  var read = null
  {
    var ended = 10
    read = Fn.new { ended + live }
  }
  var filler = 500
  live = 2
  System.print(read.call()) //> 12
}
