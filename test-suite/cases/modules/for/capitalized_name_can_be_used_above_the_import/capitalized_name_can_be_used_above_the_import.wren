//@ rule: variables.declare.other-forms, variables.forward.null-until-declared
// It is null until the import is executed.
class Report {
  static title { Title }
}
System.print(Report.title) //> null
import "./strings" for Title
System.print(Report.title) //> Annual
