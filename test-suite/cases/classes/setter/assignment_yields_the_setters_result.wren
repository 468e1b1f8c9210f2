//@ rule: calls.setter.result
class Volume {
  construct new() {}
  level=(wanted) { _level = wanted > 10 ? 10 : wanted }
  level { _level }
}
var volume = Volume.new()
System.print(volume.level = 11) //> 10
System.print(volume.level) //> 10
