//@ rule: control.break.scopes
{
  var level = 1
  var read = Fn.new { level }
  while (true) break
  for (n in 1..2) break
  level = 2
  System.print(read.call()) //> 2
}
