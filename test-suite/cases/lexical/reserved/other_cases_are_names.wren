//@ rule: lexical.reserved.whole-word
var True = "yes"
var NULL = "none"
class While {
  static iF { True + NULL }
}
System.print(While.iF) //> yesnone
