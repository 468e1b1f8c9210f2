//@ rule: functions.closure.assigns
class Trim {
  static halve(size) {
    Fn.new { size = size / 2 }.call()
    return size
  }
}
System.print(Trim.halve(9)) //> 4.5
