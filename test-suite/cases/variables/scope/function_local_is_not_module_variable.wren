//@ rule: variables.scope.local
var setUp = Fn.new {
  var Ready = true
}
setUp.call()
var Ready = "declared here for the first time"
System.print(Ready) //> declared here for the first time
