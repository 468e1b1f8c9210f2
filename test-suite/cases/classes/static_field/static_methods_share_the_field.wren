//@ rule: classes.static-field.shared
class Radio {
  static tune(station) { __station = station }
  static station { __station }
}
Radio.tune("Four")
System.print(Radio.station) //> Four
