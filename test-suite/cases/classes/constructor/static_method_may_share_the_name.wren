//@ rule: classes.constructor.names
class Tank {
  construct filled(litres) { _litres = litres }
  static filled() { filled(50) }
  static filled { filled(60) }
  litres { _litres }
}
System.print([Tank.filled(1).litres, Tank.filled().litres, Tank.filled.litres]) //> [1, 50, 60]
