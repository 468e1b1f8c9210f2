//@ rule: classes.static.definition
class Convert {
  static inch { 25.4 }
  static toMillimetres(inches) { inches * inch }
}
System.print(Convert.toMillimetres(10)) //> 254
