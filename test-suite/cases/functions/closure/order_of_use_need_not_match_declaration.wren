//@ rule: functions.closure.reads
{
  var a = "a"
  var b = "b"
  var skipped = "-"
  var c = "c"
  System.print(Fn.new { c + a + b + a + c }.call()) //> cabac
}
