//@ rule: values.kind.first-class
import "./toolbox" for Apply
{
  var owner = "my "
  System.print(Apply.call {|tool| owner + tool }) //> my spanner
}
