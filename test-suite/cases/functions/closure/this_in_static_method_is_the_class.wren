//@ rule: classes.static.this, classes.static-field.in-function
class Mint {
  static press {
    __struck = 0
    return Fn.new { [this, __struck = __struck + 1] }
  }
}
var press = Mint.press
press.call()
System.print(press.call()) //> [Mint, 2]
