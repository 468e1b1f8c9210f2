//@ rule: functions.create.stand-in
class Longer {
  static call(a, b) { b.count > a.count ? b : a }
}
var rivers = ["Dee", "Severn", "Tyne"]
System.print(rivers.reduce(Longer)) //> Severn
System.print(rivers.reduce("Mississippi", Longer)) //> Mississippi
