//@ rule: expressions.assignment.value
class Meter {
  construct new() {
    System.print((_reading = 40) + 2) //> 42
    System.print((__unit = "kWh").count) //> 3
  }
}
Meter.new()
