//@ rule: control.if.else
var route = Fn.new {|north|
  var result = null
  if (north) {
    var a = "ice"
    var b = "berg"
    result = a + b
  } else {
    var c = "palm"
    result = c
  }
  var end = "."
  return result + end
}
System.print(route.call(true)) //> iceberg.
System.print(route.call(false)) //> palm.
