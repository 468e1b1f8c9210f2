//@ rule: classes.field.initially-null
class Report {
  construct new() {}
  text { _text || (_text = System.print("computed")) }
}
var report = Report.new()
report.text //> computed
System.print(report.text.count) //> 8
