//@ rule: functions.closure.reads
var make
{
  class Pebble {
    construct new() {}
  }
  make = Fn.new { Pebble.new() }
}
System.print(make.call()) //> instance of Pebble
