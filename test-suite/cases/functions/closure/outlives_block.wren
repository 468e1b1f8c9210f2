//@ rule: functions.closure.outlives-scope
{
  var read = null
  {
    var relic = "amphora"
    read = Fn.new { relic }
  }
  var newcomer = "tin can"
  System.print(read.call()) //> amphora
}
