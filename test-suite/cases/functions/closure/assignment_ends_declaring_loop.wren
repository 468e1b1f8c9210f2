//@ rule: functions.closure.assigns
{
  var running = true
  var stop = Fn.new { running = false }
  var passes = 0
  while (running) if ((passes = passes + 1) == 3) stop.call()
  System.print(passes) //> 3
}
