//@ rule: fn.class.type
class Holder {
  static capture(value) { Fn.new { [this, value] } }
}
System.print(Holder.capture(1).type == Fn) //> true
