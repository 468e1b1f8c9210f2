//@ rule: lexical.line-ending.crlf
// Every line of this file ends with CR LF.
class Pump {
  static idle {
    "dropped"
  }
  static stop() {
    return
  }
}
System.print(Pump.idle) //> null
System.print(Pump.stop()) //> null
