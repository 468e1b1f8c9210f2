//@ rule: lexical.name.form
class Sea_Chart {
  static scale__x_(per_mile) { per_mile * 2 }
}
System.print(Sea_Chart.scale__x_(4)) //> 8
