//@ rule: functions.closure.separate
var odometer = Fn.new {
  var miles = 0
  return Fn.new {|trip| miles = miles + trip }
}
var van = odometer.call()
var bus = odometer.call()
van.call(30)
bus.call(2)
System.print([van.call(0), bus.call(0)]) //> [30, 2]
