//@ rule: functions.closure.reads
{
  var name = "outer"
  var readers = [Fn.new { name }]
  {
    var name = "inner"
    readers.add(Fn.new { name })
  }
  readers.add(Fn.new { name })
  System.print(readers.map {|read| read.call() }.toList) //> [outer, inner, outer]
}
