//@ rule: functions.closure.reads
var make = null
{
  class Pebble {
    construct new() {}
  }
  make = Fn.new { Pebble.new() }
}
System.print(make.call().type) //> Pebble
