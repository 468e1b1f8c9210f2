//@ rule: calls.block.last-argument
class Alarm {
  construct at(hour, action) {
    _hour = hour
    _action = action
  }
  tick(hour) { hour == _hour && _action.call(hour) }
}
var early = Alarm.at(6) {|hour| "up at %(hour)" }
var late = Alarm.at(9) {|hour| "still in bed" }
System.print([early.tick(6), early.tick(9), late.tick(9)]) //> [up at 6, false, still in bed]
