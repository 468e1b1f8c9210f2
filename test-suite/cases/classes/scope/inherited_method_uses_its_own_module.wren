//@ rule: classes.scope.capitalized
import "./inherited_method_uses_its_own_module/office" for Office
var Town = "Leeds"
class Branch is Office {
  construct new() {}
  town { Town }
}
System.print([Branch.new().headquarters, Branch.new().town]) //> [York, Leeds]
