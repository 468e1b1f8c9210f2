//@ rule: modules.for.declaration
// It is null until the import is executed.
class Report {
  static title { Title }
}
System.print(Report.title) //> null
import "./strings" for Title
System.print(Report.title) //> Annual
