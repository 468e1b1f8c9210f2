//@ rule: list.iterate.live, list.to-string.format, sequence.join.calls, system.print-all.line
// A port must not hold a list borrowed or locked while it calls back. Each change here is to an element already read.
class Meddler {
  construct new(list) { _list = list }
  toString {
    _list[0] = _list[0] + 1
    _list.add(null)
    _list.removeAt(-1)
    return "m"
  }
}
var list = [0]
list.add(Meddler.new(list))
System.print(list) //> [0, m]
System.print(list.join("+")) //> 1+m
System.print("%(list)") //> [2, m]
System.printAll(list) //> 3m
System.print(list[0]) //> 4
