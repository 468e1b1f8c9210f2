//@ rule: functions.create.stand-in
class Longer {
  static call(a, b) { b.count > a.count ? b : a }
}
System.print(["ox", "heron", "eel"].reduce(Longer)) //> heron
