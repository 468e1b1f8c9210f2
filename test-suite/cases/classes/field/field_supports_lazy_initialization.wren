//@ rule: classes.field.initially-null
class Report {
  construct new() {}
  compute() {
    System.print("computed")
    return "computed"
  }
  text { _text || (_text = compute()) }
}
var report = Report.new()
report.text //> computed
System.print(report.text.count) //> 8
