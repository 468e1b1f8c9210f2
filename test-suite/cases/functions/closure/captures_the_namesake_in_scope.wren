//@ rule: functions.closure.reads
{
  var name = "outer"
  var readers = [Fn.new { name }]
  {
    var name = "inner"
    readers.add(Fn.new { name })
  }
  readers.add(Fn.new { name })
  for (read in readers) System.print(read.call())
  //> outer
  //> inner
  //> outer
}
